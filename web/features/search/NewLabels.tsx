import type { ReactNode } from 'react'
import { isClosed, nearestLabels } from '../../../core/corpus/new-labels'
import type { NewLabel } from '../../../core/search/bulk-change'
import { useProject } from '../../project/corpus'
import { CheckField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { t } from './texts'

const NEAREST_SHOWN = 3

interface Props {
  readonly labels: readonly NewLabel[]
  readonly isAgreed: boolean
  onAgree(isAgreed: boolean): void
}

/** Asks before a bulk change adds labels to the tagset, since a new name is most often a typing error. */
export function NewLabels({ labels, isAgreed, onAgree }: Props): ReactNode {
  const { tagset } = useProject()
  if (labels.length === 0) return null
  const closed = labels.find(({ list }) => isClosed(tagset, list))
  const { list, name } = closed ?? labels[0]
  const nearest = nearestLabels(tagset[list], name, NEAREST_SHOWN).map((label) => label.name)
  return (
    <Message>
      <div className="row">
        <span className="grow">
          {t(closed ? 'isClosed' : 'isNew', { value: name })}{' '}
          {nearest.length > 0 && t('nearest', { labels: nearest.join(', ') })}
        </span>
        {!closed && (
          <CheckField
            label={t('addLabels', { labels: labels.map((label) => label.name).join(', ') })}
            value={isAgreed}
            onChange={onAgree}
          />
        )}
      </div>
    </Message>
  )
}
