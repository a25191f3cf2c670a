import './search.css'
import { type ReactNode, useEffect, useState } from 'react'
import { LAYERS } from '../../../core/corpus/sentence'
import { literally } from '../../../core/search/cql-syntax'
import { type DocumentProgress, type Statistics, totalOf } from '../../../core/search/statistics'
import { formatNumber, formatPercent } from '../../lib/i18n/numbers'
import { runJob } from '../../lib/workers/run-job'
import { useTask } from '../../lib/workers/use-task'
import { sentencesOf, useCorpus } from '../../project/corpus'
import { revealSentence } from '../../project/cursor'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { type Column, DataTable } from '../../ui/tables/DataTable'
import { NoText } from '../../workspace/NoText'
import { searchFor } from './form'
import { frequencyColumns } from './frequencies'
import type { Query } from './search.worker'
import { t } from './texts'

const LISTS = [
  ['tags', 'tag', (label: string): Query => ({ language: 'cql', text: `[tag="${literally(label)}"]` })],
  ['chunks', 'chunk', (label: string): Query => ({ language: 'cql', text: `<${label}/>` })],
  ['phrases', 'phrase', (label: string): Query => ({ language: 'tregex', text: `@/^${literally(label)}$/` })],
] as const

function documentColumns(): Column<DocumentProgress>[] {
  const share = (title: string, part: (row: DocumentProgress) => number): Column<DocumentProgress> => ({
    title: `${title} %`,
    value: (row) => (100 * part(row)) / row.words,
    digits: 1,
    width: '13%',
  })
  return [
    { title: t('document'), value: ({ name }) => name },
    { title: t('sentences'), value: ({ sentences }) => sentences, width: '11%' },
    { title: t('words'), value: ({ words }) => words, width: '11%' },
    ...LAYERS.map((layer) => share(t(layer === 'tree' ? 'tregex' : layer), ({ approved }) => approved[layer])),
    share(t('unseen'), ({ unseen }) => unseen),
  ]
}

function Tables({ documents, forms, labels, ambiguous, tagsAWord }: Statistics): ReactNode {
  const sum = (part: (row: DocumentProgress) => number): number => documents.reduce((so, row) => so + part(row), 0)
  const ambiguousWords = ambiguous.reduce((so, { count }) => so + count, 0)
  const figures = [
    ['sentences', formatNumber(sum(({ sentences }) => sentences))],
    ['words', formatNumber(sum(({ words }) => words))],
    ['forms', formatNumber(forms)],
    ['approvedShare', formatPercent(sum(({ approved }) => approved.tags) / sum(({ words }) => words))],
    ['ambiguousShare', formatPercent(ambiguousWords / (totalOf(labels.tags) || 1))],
    ['tagsAWord', formatNumber(tagsAWord, 2)],
  ] as const
  return (
    <>
      <dl className="card corpus-figures">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt className="hint">{t(name)}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <DataTable
        title={t('progress')}
        columns={documentColumns()}
        rows={documents}
        visibleRows={6}
        onOpen={({ first }) => revealSentence(first)}
      />
      <div className="frequency-lists">
        {LISTS.filter(([list]) => labels[list].length > 0).map(([list, one, queryFor]) => (
          <DataTable
            key={list}
            title={t(list)}
            columns={frequencyColumns(t(one), labels[list])}
            rows={labels[list]}
            visibleRows={8}
            onOpen={([label]) => searchFor(queryFor(label))}
          />
        ))}
      </div>
      <DataTable
        title={t('ambiguous')}
        empty={t('noneAmbiguous')}
        columns={[
          { title: t('word'), value: ({ form }) => form, width: '25%' },
          { title: t('count'), value: ({ count }) => count, width: '6rem' },
          { title: t('tags'), value: ({ tags }) => tags.map((pair) => pair.join(' ')).join(' · ') },
        ]}
        rows={ambiguous}
        visibleRows={8}
        onOpen={({ form }) => searchFor({ language: 'cql', text: `"${literally(form)}"` })}
      />
    </>
  )
}

export default function StatisticsPage(): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const [statistics, setStatistics] = useState<Statistics>()
  const task = useTask()
  const { start } = task
  useEffect(() => {
    void start((controls) => runJob('search/statistics', undefined, { ...controls, sentences })).then(setStatistics)
  }, [start, sentences])
  if (sentences.length === 0) return <NoText />
  return statistics ? <Tables {...statistics} /> : <TaskStatus task={task} label={t('counting')} />
}
