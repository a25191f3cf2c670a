import type { ReactNode } from 'react'
import { useProject } from '../../../project/corpus'
import { CheckField } from '../../../ui/controls/fields'
import { CORPUS_DERIVED_RESOURCES, useLabCorpora } from './corpora'
import { t } from './messages'

/** Lets the lab's models use the project's tag dictionary and chunk rules. Hidden if the project has neither. */
export function ProjectResourcesField(): ReactNode {
  const { resources } = useProject()
  const borrow = useLabCorpora((state) => state.borrow)
  if (!CORPUS_DERIVED_RESOURCES.some((kind) => resources?.[kind]?.text)) return null
  return (
    <CheckField
      label={t('borrow')}
      hint={borrow && t('borrowWarning')}
      value={borrow}
      onChange={(value) => useLabCorpora.setState({ borrow: value })}
    />
  )
}
