import { type ReactNode, useDeferredValue, useMemo } from 'react'
import { kindNameOf } from '../../../../core/corpus/layers/layer'
import { isTagsetList, type ListId } from '../../../../core/corpus/tagset'
import { countUses, layerOfList, type Relabelling } from '../../../../core/corpus/tagset-edits'
import type { Corpus } from '../../../../core/team/relabel-project'
import { Message } from '../../../ui/controls/Message'
import { canRelabel, reportsAfter } from './change-tagset'
import { t } from './messages'
import { linesToCorrect, titleOf } from './resource-reports'

interface Props extends Relabelling<ListId> {
  readonly corpus: Corpus
  /** How often the label occurs in the open version. */
  readonly uses: number
}

/** What renaming, merging or deleting a label will change, and what the user must then correct by hand. */
export function Consequences({ corpus, uses, list, from, to: typed }: Props): ReactNode {
  const to = useDeferredValue(typed)
  const elsewhere = useMemo(
    () => countUses([...corpus.others.values()].flat(), list).get(from) ?? 0,
    [corpus, list, from],
  )
  const reports = useMemo(() => reportsAfter(corpus, { list, from, to }), [corpus, list, from, to])
  if (!canRelabel(corpus)) return <Message kind="warning">{t('onlyInGold')}</Message>
  const isOnWords = ['word', 'dependency'].includes(kindNameOf(layerOfList(list)))
  const isUsed = uses + elsewhere > 0
  const rewritten = reports.filter((report) => report.rewritten.length > 0).map(titleOf)
  const unsafe = linesToCorrect(reports)
  return (
    <>
      <Message kind={!to && isUsed ? 'warning' : 'info'}>
        {[
          t(isOnWords ? 'words' : isTagsetList(list) ? 'nodes' : 'spans', { count: uses }),
          corpus.others.size > 0 && t('inVersions', { count: elsewhere }),
          !to && isOnWords && isUsed && t('loseApproval'),
          rewritten.length > 0 && t('rewritten', { titles: rewritten.join(', ') }),
          t('follows'),
        ]
          .filter(Boolean)
          .join(' ')}
      </Message>
      {unsafe.length > 0 && (
        <Message kind="warning">
          {t('byHand')}
          {unsafe.map((lines) => (
            <div key={lines}>{lines}</div>
          ))}
        </Message>
      )}
    </>
  )
}
