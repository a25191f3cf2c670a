import './rules.css'
import { type ReactNode, useMemo } from 'react'
import { printUnit } from '../../../../core/tasks/disambiguation/mps'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import { useAfterPaint } from '../../../lib/after-paint'
import { type ShownSentence, useShown } from '../../../models/suggestions'
import { useProject } from '../../../project/corpus'
import { type Cursor, useCursor } from '../../../project/cursor'
import { Message } from '../../../ui/controls/Message'
import { t } from './messages'
import { nameOfRule, ruleTexts } from './rule-text'
import { useTrace } from './use-trace'

const sentenceOf = ({ sentence }: ShownSentence): ShownSentence['sentence'] => sentence
const wordOf = ({ word }: Cursor): number => word
const tagsIn = (readings: readonly Reading[]): string => [...new Set(readings.map(({ tag }) => tag))].join(', ')

/** Which rules fired on the word under the cursor. */
export function RulePanel(): ReactNode {
  const project = useProject()
  const textOf = useMemo(() => ruleTexts(project), [project])
  const { trace, error } = useTrace(useAfterPaint(useShown, sentenceOf))
  const word = useAfterPaint(useCursor, wordOf)
  const firings = trace?.cohorts[word]?.firings
  const unit = trace?.joined.find(({ start, end }) => start <= word && word < end)
  if (error) return <Message kind="error">{error}</Message>
  if (!firings) return null
  return (
    <section className="rule-panel" aria-label={t('rules')}>
      <h3 className="eyebrow">{t('rules')}</h3>
      {firings.length === 0 && !unit && <p className="hint">{t('noFiring')}</p>}
      {firings.map(({ rule, removed, left }, index) => (
        <div key={index}>
          <b className="label">{nameOfRule(rule)}</b> <code>{textOf(rule)}</code>
          <p className="hint">
            {t('removed')} {tagsIn(removed) || '–'}; {t('left')} {tagsIn(left)}
          </p>
        </div>
      ))}
      {unit && (
        <div>
          <b className="label">{nameOfRule(unit.cohort.firings[0].rule)}</b> {t('joined')}
          <pre>{printUnit(unit)}</pre>
        </div>
      )}
    </section>
  )
}
