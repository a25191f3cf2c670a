import { type ReactNode, useDeferredValue, useMemo } from 'react'
import type { Relabelling } from '../../../../core/corpus/tagset-edits'
import { type Corpus, resourcesAfter, usesInOtherVersions } from '../../../../core/team/relabel-project'
import { Message } from '../../../ui/controls/Message'
import { canRelabel } from './change-tagset'
import { t } from './messages'
import { linesToCorrect, titleOf } from './resource-reports'

interface Props extends Relabelling {
  readonly corpus: Corpus
  /** How often the label occurs in the open version. */
  readonly uses: number
}

/** What renaming, merging or deleting a label will change, and what the user must then correct by hand. */
export function Consequences({ corpus, uses, list, from, to: typed }: Props): ReactNode {
  const to = useDeferredValue(typed)
  const elsewhere = useMemo(() => usesInOtherVersions(corpus, list, from), [corpus, list, from])
  const { reports } = useMemo(() => resourcesAfter(corpus, { list, from, to }), [corpus, list, from, to])
  if (!canRelabel(corpus)) return <Message kind="warning">{t('onlyInGold')}</Message>
  const isUsed = uses + elsewhere > 0
  const rewritten = reports.filter((report) => report.rewritten.length > 0).map(titleOf)
  const unsafe = linesToCorrect(reports)
  return (
    <>
      <Message kind={!to && isUsed ? 'warning' : 'info'}>
        {[
          t(list === 'tags' ? 'words' : 'nodes', { count: uses }),
          corpus.others.size > 0 && t('inVersions', { count: elsewhere }),
          !to && list === 'tags' && isUsed && t('loseApproval'),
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
