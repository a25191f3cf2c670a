import type { ReactNode } from 'react'
import { nearestLabels } from '../../../core/corpus/new-labels'
import { isInTagset, isListClosed, labelsInList, type NewLabel } from '../../../core/search/label-lists'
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

/** Asks before a bulk change adds labels to the project, since a new name is most often a typing error. */
export function NewLabels({ labels, isAgreed, onAgree }: Props): ReactNode {
  const project = useProject()
  if (labels.length === 0) return null
  const closed = labels.find(({ list }) => isListClosed(project, list))
  const { list, name } = closed ?? labels[0]
  const nearest = nearestLabels(labelsInList(project, list), name, NEAREST_SHOWN).map((label) => label.name)
  const where = t(isInTagset(list) ? 'tagset' : 'layerList')
  return (
    <Message>
      <div className="row">
        <span className="grow">
          {t(closed ? 'isClosed' : 'isNew', { value: name, where })}{' '}
          {nearest.length > 0 && t('nearest', { labels: nearest.join(', ') })}
        </span>
        {!closed && (
          <CheckField
            label={t(isInTagset(list) ? 'addLabels' : 'addToList', {
              labels: labels.map((label) => label.name).join(', '),
            })}
            value={isAgreed}
            onChange={onAgree}
          />
        )}
      </div>
    </Message>
  )
}
