import type { ReactNode } from 'react'
import { useProject } from '../../project/corpus'
import { CheckField } from '../../ui/controls/fields'
import { MADE_FROM_DATA, useOpened } from './corpora'
import { t } from './messages'

/** Lets the lab's models use the project's tag dictionary and chunk rules. Hidden if the project has neither. */
export function BorrowField(): ReactNode {
  const { resources } = useProject()
  const borrow = useOpened((state) => state.borrow)
  if (!MADE_FROM_DATA.some((kind) => resources?.[kind]?.text)) return null
  return (
    <CheckField
      label={t('borrow')}
      hint={borrow && t('borrowWarning')}
      value={borrow}
      onChange={(value) => useOpened.setState({ borrow: value })}
    />
  )
}
