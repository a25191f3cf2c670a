import './automata.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { testableFor } from '../../../../core/corpus/gold'
import { type Sentence, tagsOf, wordsOf } from '../../../../core/corpus/sentence'
import type { LabelledSpan } from '../../../../core/corpus/values'
import { type LabelScore, scoreSpans } from '../../../../core/metrics/spans'
import { ruleChunker } from '../../../../core/tasks/spans/rules/chunker'
import { CHUNK_RULES, readRules } from '../../../../core/tasks/spans/rules/text'
import { showScreen } from '../../../lib/route'
import type { TaskControls } from '../../../lib/workers/job'
import { runRules } from '../../../models/run-rules'
import { chooseMethod } from '../../../project/choose-method'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { UnseenField } from '../../../ui/controls/UnseenField'
import { highlighting } from '../../../ui/editor/highlight'
import { inBatches, useLiveResult } from '../../../ui/editor/use-live-result'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { ResourceEditor, type ResourceKind } from '../../../workspace/ResourceEditor'
import { t as lab } from '../setup/messages'
import { t } from './messages'
import { unknownLabels } from './project-rules'

const SAMPLE = 'NP -> DT JJ NN\nPP -> of/IN'
const KIND: ResourceKind = {
  id: CHUNK_RULES,
  title: t.both('chunkRules'),
  extension: 'chunk-rules.txt',
  check: (text) => readRules(text).faults,
}

const LANGUAGE = highlighting([
  [/^#.*/, 'comment'],
  [/^\S+(?=\s+(->|→)\s)/, 'typeName'],
  [/^(->|→)/, 'operator'],
  [/^(\\.|[^\s#/])+\//, 'string'],
  [/^(\\.|[^\s#])+/, 'variableName'],
])

/** A row for all the chunks, then one for each type. */
async function score(text: string, sentences: readonly Sentence[], controls: TaskControls): Promise<LabelScore[]> {
  const gold: (readonly LabelledSpan[])[] = []
  const found: LabelledSpan[][] = []
  await inBatches(text ? sentences : [], controls, async (batch) => {
    gold.push(...batch.map(({ chunks = [] }) => chunks))
    found.push(
      ...(await runRules((api) =>
        api.chunksByRules(
          text,
          batch.map((one) => [wordsOf(one), tagsOf(one)]),
        ),
      )),
    )
  })
  const all = scoreSpans(gold, found)
  return gold.length > 0 ? [{ ...all, label: t('allChunks') }, ...all.byLabel] : []
}

export default function ChunkRulesPage(): ReactNode {
  const { resources, methods = {}, tagset } = useProject()
  const all = useCorpus(sentencesOf)
  const [includeUnseen, setIncludeUnseen] = useState(false)
  const { sentences, unseen } = useMemo(() => testableFor('chunks', all, includeUnseen), [all, includeUnseen])
  const text = resources?.[CHUNK_RULES]?.text ?? ''
  const { rules } = useMemo(() => readRules(text), [text])
  const [rows = []] = useLiveResult(
    useCallback(
      (controls: TaskControls) => score(rules.length > 0 ? text : '', sentences, controls),
      [rules, text, sentences],
    ),
  )
  const unknown = [
    ...unknownLabels(
      rules.map(({ label }) => label),
      tagset.chunks,
    ),
    ...unknownLabels(
      rules.flatMap(({ items }) => items.map(({ tag }) => tag)),
      tagset.tags,
    ),
  ]
  const columns: Column<LabelScore>[] = [
    { title: t('chunk'), value: ({ label }) => label },
    { title: lab('gold'), value: ({ gold }) => gold },
    { title: lab('precision'), value: ({ precision }) => precision, digits: 2 },
    { title: lab('recall'), value: ({ recall }) => recall, digits: 2 },
    { title: 'F', value: ({ f1 }) => f1, digits: 2 },
  ]
  return (
    <div className="editor-and-result">
      <ResourceEditor kind={KIND} extensions={LANGUAGE} sample={SAMPLE}>
        <Button onPress={() => showScreen('lab/rule-learning')}>{t('learnInLab')}</Button>
      </ResourceEditor>
      <section className="automata-side" aria-label={t('results')}>
        <CheckField
          label={t('suggest')}
          hint={t('suggestHint')}
          value={methods.chunk?.method === ruleChunker.name}
          onChange={(isOn) => chooseMethod('chunk', isOn ? { method: ruleChunker.name } : undefined)}
        />
        {unknown.length > 0 && <Message kind="warning">{t('notInTagset', { labels: unknown.join(' ') })}</Message>}
        <UnseenField count={unseen} value={includeUnseen} onChange={setIncludeUnseen} />
        <DataTable title={t('onApproved')} columns={columns} rows={rows} visibleRows={9} empty={t('nothingToScore')} />
        <p className="hint">{t('rulesSyntax')}</p>
      </section>
    </div>
  )
}
