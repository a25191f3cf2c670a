import { type ReactNode, useCallback, useDeferredValue, useMemo, useState } from 'react'
import { type Sentence, wordsOf } from '../../../../core/corpus/sentence'
import { writeProduction } from '../../../../core/tasks/constituency/grammars/notation'
import type { RuleExample } from '../../../../core/tasks/constituency/grammars/read-off'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { revealSentence } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { t } from './messages'
import type { ProjectGrammar } from './project-grammar'

interface Row {
  readonly rule: string
  readonly probability: number
  readonly count?: number
  readonly examples: readonly (Omit<RuleExample, 'sentence'> & { readonly sentence: Sentence })[]
}

const CONTEXT = 5

function Examples({ row, inProject }: { row: Row; inProject: boolean }): ReactNode {
  return (
    <section className="pcfg-examples" aria-label={t('examples')} tabIndex={0}>
      <h2>
        <code>{row.rule}</code>
      </h2>
      {row.count === 0 && <p className="hint">{t('noExamples')}</p>}
      <ol>
        {row.examples.map(({ sentence, start, end }, index) => {
          const words = wordsOf(sentence)
          return (
            <li key={index}>
              <p className="prose grow" dir="auto">
                {start > CONTEXT && '… '}
                {words.slice(Math.max(0, start - CONTEXT), start).join(' ')}{' '}
                <mark>{words.slice(start, end).join(' ')}</mark> {words.slice(end, end + CONTEXT).join(' ')}
                {end + CONTEXT < words.length && ' …'}
              </p>
              {inProject && (
                <Button look="link" onPress={() => revealSentence(sentence.id, start)}>
                  {t('open')}
                </Button>
              )}
            </li>
          )
        })}
      </ol>
    </section>
  )
}

/** Whether the query occurs in the rule at the start of a symbol, ignoring quotes. */
function matches(rule: string, query: string): boolean {
  const bare = (text: string): string => ` ${text.replace(/['"]/g, '').replace('→', '->').trim().replace(/\s+/g, ' ')} `
  return bare(rule).includes(bare(query).trimEnd())
}

export function RulesTab({ text, grammar }: ProjectGrammar): ReactNode {
  const corpus = useLabCorpus('tree', 'grammar')
  const { sentences } = corpus
  const [query, setQuery] = useState('')
  const [picked, pick] = useState<string>()
  const count = useCallback(
    async (controls: TaskControls) => {
      const uses = await runJob('grammars/rules', text, { ...controls, sentences })
      return uses.map(({ count, examples }) => ({
        count,
        examples: examples.map((example) => ({ ...example, sentence: sentences[example.sentence] })),
      }))
    },
    [text, sentences],
  )
  const [uses, task] = useLiveResult(count)
  const all = useMemo(
    () =>
      grammar.rules
        .map((rule, index): Row => ({
          rule: writeProduction(rule),
          probability: rule.probability,
          examples: [],
          ...uses?.[index],
        }))
        .sort((a, b) => (b.count ?? 0) - (a.count ?? 0)),
    [grammar, uses],
  )
  const wanted = useDeferredValue(query)
  const rows = useMemo(() => all.filter(({ rule }) => matches(rule, wanted)), [all, wanted])
  const current = rows.find(({ rule }) => rule === picked) ?? rows.at(0)
  const columns: Column<Row>[] = [
    { title: t('rule'), value: ({ rule }) => rule, cell: ({ rule }) => <code>{rule}</code> },
    { title: t('probability'), value: ({ probability }) => probability, digits: 4, width: '7.5rem' },
    { title: t('count'), value: (row) => row.count, digits: 0, width: '5.5rem' },
  ]
  return (
    <>
      <div className="pcfg-halves">
        <TextField type="search" label={t('filter')} placeholder="NP -> DT" value={query} onChange={setQuery} />
        <CorpusPicker corpus={corpus} label={t('countIn')} />
      </div>
      <TaskStatus task={task} label={t('counting')} />
      <div className="pcfg-halves">
        <DataTable
          title={t('rules')}
          columns={columns}
          rows={rows}
          empty={t('noMatch')}
          onOpen={({ rule }) => pick(rule)}
          isCurrent={(row) => row === current}
        />
        {current && <Examples row={current} inProject={!corpus.opened} />}
      </div>
    </>
  )
}
