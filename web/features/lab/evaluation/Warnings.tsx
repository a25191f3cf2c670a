import { Fragment, type ReactNode } from 'react'
import { Message } from '../../../ui/controls/Message'
import { letterOf } from '../setup/lab-state'
import { t } from '../setup/messages'
import type { ComparisonReport, SystemReport } from '../setup/report'

/** Real corpora repeat a few short sentences. More than this share is a leak. */
const MAX_OVERLAP_SHARE = 0.1
/** A larger share of predicted labels that never occur in the gold data suggests another tagset. */
const MAX_UNKNOWN_LABEL_SHARE = 0.3

export function OverlapWarning({ name, seen, total }: { name: string; seen: number; total: number }): ReactNode {
  const text = t('seen', { name, seen, total })
  if (seen > MAX_OVERLAP_SHARE * total) return <Message kind="warning">{`${text} ${t('seenMany')}`}</Message>
  return seen > 0 && <p className="hint">{text}</p>
}

function usesOtherLabels({ byLabel: labels }: SystemReport): boolean {
  const given = (among: typeof labels): number => among.reduce((sum, { predicted }) => sum + predicted, 0)
  return given(labels.filter(({ gold }) => gold === 0)) > MAX_UNKNOWN_LABEL_SHARE * given(labels)
}

/** Warns of overlap between training and test data, unknown training data, and mismatched tagsets. */
export function Warnings({ report }: { report: ComparisonReport }): ReactNode {
  const lettered = report.results.map((result, index) => ({ ...result, name: letterOf(index) }))
  return (
    <div className="lab-warnings">
      {lettered.map((result) => {
        const { name, seen, classes } = result
        return (
          <Fragment key={name}>
            {seen === undefined ? (
              <Message>
                {t('unknownTraining', { name })} {classes && t('borrowedWords')}
              </Message>
            ) : (
              <OverlapWarning name={name} seen={seen} total={report.sentences.length} />
            )}
            {usesOtherLabels(result) && <Message kind="warning">{t('otherLabels', { name })}</Message>}
          </Fragment>
        )
      })}
    </div>
  )
}
