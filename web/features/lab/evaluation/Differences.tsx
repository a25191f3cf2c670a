import { type ReactNode, useState } from 'react'
import type { SystemComparison } from '../../../../core/experiments/compare'
import { matchSpans } from '../../../../core/metrics/spans'
import { formatNumber } from '../../../lib/i18n/numbers'
import { SelectField } from '../../../ui/controls/fields'
import { letterOf } from '../setup/lab-state'
import { t } from '../setup/messages'
import type { ComparisonReport } from '../setup/report'
import { Examples } from './Examples'

const SIGNIFICANCE_LEVEL = 0.05

function verdictOf({ difference, p }: SystemComparison, first: string, second: string): string {
  if (difference === 0) return t('level')
  const lead = t('ahead', { name: difference > 0 ? second : first, points: formatNumber(Math.abs(difference), 2) })
  return `${lead} ${t(p < SIGNIFICANCE_LEVEL ? 'significant' : 'notSignificant', { p: formatNumber(p, 4) })}`
}

/** Two systems side by side: whether the difference is significant, and the sentences on which they differ. */
export function Differences({ report }: { report: ComparisonReport }): ReactNode {
  const { results } = report
  const pairs = results.flatMap((_, second) => results.slice(0, second).map((_, first) => [first, second]))
  const [pair, setPair] = useState('0')
  const [shown, setShown] = useState<keyof typeof groups>('all')
  const [first, second] = pairs[Number(pair)]
  const comparison = results[second].comparisons[first]
  const { firstBetter, secondBetter, tied } = comparison
  const groups = {
    all: { title: t('allDiffering'), sentences: [...firstBetter, ...secondBetter, ...tied].sort((a, b) => a - b) },
    first: { title: t('better', { name: letterOf(first) }), sentences: firstBetter },
    second: { title: t('better', { name: letterOf(second) }), sentences: secondBetter },
    tied: { title: t('tied'), sentences: tied },
  }
  const examples = groups[shown].sentences.map((sentence) => {
    const { missed, wrong } = matchSpans(results[first].answers[sentence], results[second].answers[sentence])
    return { sentence, focus: [...missed, ...wrong] }
  })
  return (
    <div className="stack">
      <div className="row">
        {pairs.length > 1 && (
          <SelectField
            hideLabel
            label={t('systems')}
            value={pair}
            choices={pairs.map((two, index) => ({ value: String(index), title: two.map(letterOf).join(' – ') }))}
            onChange={setPair}
          />
        )}
        <p className="grow" role="status">
          {groups.all.sentences.length > 0 ? verdictOf(comparison, letterOf(first), letterOf(second)) : t('same')}
        </p>
        <SelectField
          hideLabel
          label={t('show')}
          value={shown}
          choices={(['all', 'first', 'second', 'tied'] as const).map((value) => ({
            value,
            title: `${groups[value].title} (${formatNumber(groups[value].sentences.length)})`,
          }))}
          onChange={setShown}
        />
      </div>
      <Examples key={`${pair} ${shown}`} report={report} systems={[first, second]} examples={examples} />
    </div>
  )
}
