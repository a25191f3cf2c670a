import './grammar.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { isUnseen } from '../../../../core/corpus/unseen'
import { checkGrammar, GRAMMAR, shippedGrammar } from '../../../../core/tasks/spans/grammar/chunker'
import { showDialog } from '../../../lib/dialog'
import { formatNumber } from '../../../lib/i18n/numbers'
import type { TaskControls } from '../../../lib/workers/job'
import { chooseMethod } from '../../../project/choose-method'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { Tabs } from '../../../ui/controls/Tabs'
import { UnseenField } from '../../../ui/controls/UnseenField'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { ResourceEditor, type ResourceKind, storeResource } from '../../../workspace/ResourceEditor'
import { ApplyDialog } from './ApplyDialog'
import { grammarLanguage } from './language'
import { t } from './messages'
import { Preview } from './Preview'
import { type GrammarScore, scoreGrammar } from './score'

function ScoreTable({ score }: { score?: GrammarScore }): ReactNode {
  const columns: Column<GrammarScore['byLabel'][number]>[] = [
    { title: t('label'), value: ({ label }) => label },
    { title: t('gold'), value: ({ gold }) => gold },
    { title: t('found'), value: ({ predicted }) => predicted },
    { title: t('precision'), value: ({ precision }) => precision, digits: 1 },
    { title: t('recall'), value: ({ recall }) => recall, digits: 1 },
    { title: 'F', value: ({ f1 }) => f1, digits: 1 },
  ]
  return <DataTable title={t('byLabel')} columns={columns} rows={score?.byLabel ?? []} empty={t('noGold')} />
}

function summaryOf({ f1, precision, recall, sentenceCount: count }: GrammarScore): string {
  if (count === 0) return t('noGold')
  return t('summary', {
    f: formatNumber(f1, 1),
    precision: formatNumber(precision, 1),
    recall: formatNumber(recall, 1),
    count,
  })
}

export function GrammarPage(): ReactNode {
  const { tagset, resources, methods } = useProject()
  const sentences = useCorpus(sentencesOf)
  const text = resources?.[GRAMMAR]?.text ?? ''
  const kind = useMemo<ResourceKind>(
    () => ({
      id: GRAMMAR,
      title: t.both('title'),
      extension: 'grammar',
      check: (typed) => checkGrammar(typed, { tagset }),
    }),
    [tagset],
  )
  const language = useMemo(() => grammarLanguage(tagset), [tagset])
  const example = useMemo(() => shippedGrammar(tagset), [tagset])
  const grammar = useMemo(() => ({ text, tagset }), [text, tagset])
  const [includeUnseen, setIncludeUnseen] = useState(false)
  const unseen = useMemo(() => sentences.filter((one) => isUnseen(one, 'chunks')).length, [sentences])
  const [score, task] = useLiveResult(
    useCallback(
      (controls: TaskControls) => scoreGrammar(grammar, sentences, includeUnseen, controls),
      [grammar, sentences, includeUnseen],
    ),
  )
  const all = useMemo(() => [...sentences.keys()], [sentences])
  const isChunker = methods?.chunk?.method === GRAMMAR
  return (
    <>
      <div className="editor-and-result">
        <ResourceEditor kind={kind} extensions={language}>
          {example && !resources?.[GRAMMAR] && (
            <Button onPress={() => storeResource(kind, example)}>{t('example')}</Button>
          )}
        </ResourceEditor>
        <section aria-label={t('result')}>
          <div className="row grammar-summary">
            <span className="grow" data-testid="grammar-score">
              {score && summaryOf(score)}
            </span>
            {task.progress !== 0 && <TaskStatus task={task} label={t('scoring')} />}
          </div>
          <UnseenField count={unseen} value={includeUnseen} onChange={setIncludeUnseen} />
          <Tabs
            label={t('result')}
            tabs={[
              {
                id: 'all',
                title: t('sentences'),
                content: (
                  <Preview grammar={grammar} includeUnseen={includeUnseen} indices={all} empty={t('noSentences')} />
                ),
              },
              {
                id: 'differences',
                title: t('differences'),
                content: (
                  <Preview
                    grammar={grammar}
                    includeUnseen={includeUnseen}
                    indices={score?.differing ?? []}
                    empty={t('noDifferences')}
                  />
                ),
              },
              { id: 'score', title: t('score'), content: <ScoreTable score={score} /> },
            ]}
          />
        </section>
      </div>
      <div className="row">
        <CheckField
          label={t('suggest')}
          value={isChunker}
          onChange={(isOn) => chooseMethod('chunk', isOn ? { method: GRAMMAR } : undefined)}
        />
        <span className="grow" />
        {(['trees', 'lessons'] as const).map((use) => (
          <Button key={use} isDisabled={!text} onPress={() => showDialog(<ApplyDialog grammar={grammar} use={use} />)}>
            {t(use)}
          </Button>
        ))}
      </div>
    </>
  )
}
