import './search.css'
import { type ReactNode, useEffect, useMemo, useState } from 'react'
import {
  approvedWith,
  isBuiltIn,
  kindNameOf,
  type LayerDefinition,
  type LayerId,
  layerTitle,
} from '../../../core/corpus/layers/layer'
import { attributesOf, valueTitle } from '../../../core/search/attributes'
import { literally } from '../../../core/search/cql-syntax'
import { type DocumentProgress, type Statistics, totalOf } from '../../../core/search/statistics'
import { say } from '../../lib/i18n/messages'
import { formatNumber, formatPercent } from '../../lib/i18n/numbers'
import { runJob } from '../../lib/workers/run-job'
import { useTask } from '../../lib/workers/use-task'
import { sentencesOf, useCorpus } from '../../project/corpus'
import { revealSentence } from '../../project/cursor'
import { SelectField } from '../../ui/controls/fields'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { type Column, DataTable } from '../../ui/tables/DataTable'
import { NoText } from '../../workspace/NoText'
import { searchFor } from './form'
import { frequencyColumns } from './frequencies'
import { titleInText, useShownLayers } from './layers'
import type { Query } from './search.worker'
import { t } from './texts'

function queryFor(id: LayerId, label: string, layers: readonly LayerDefinition[]): Query {
  const name = attributesOf(layers).find(({ layer }) => layer.id === id)?.name
  if (!name) return { language: 'tregex', text: `@/^${literally(label)}$/` }
  const test = `${name}="${literally(label)}"`
  return { language: 'cql', text: kindNameOf(id) === 'spans' ? `<${test}/>` : `[${test}]` }
}

function documentColumns(layers: readonly LayerDefinition[]): Column<DocumentProgress>[] {
  const approvable = layers.filter(({ id }) => approvedWith(id) === id)
  const share = (title: string, part: (row: DocumentProgress) => number): Column<DocumentProgress> => ({
    title: `${title} %`,
    value: (row) => (100 * part(row)) / row.words,
    digits: 1,
    width: `${Math.min(title.length, 16) + 7}ch`,
  })
  return [
    { title: t('document'), value: ({ name }) => name },
    { title: t('sentences'), value: ({ sentences }) => sentences, width: '11%' },
    { title: t('words'), value: ({ words }) => words, width: '11%' },
    ...approvable.map((layer) => share(say(layerTitle(layer)), ({ approved }) => approved[layer.id] ?? 0)),
    share(t('unseen'), ({ unseen }) => unseen),
  ]
}

interface Props extends Statistics {
  readonly layers: readonly LayerDefinition[]
  readonly chosen?: LayerDefinition
  readonly chooser: ReactNode
}

function Tables({ documents, forms, labels, ambiguous, valuesAWord, layers, chosen, chooser }: Props): ReactNode {
  const field = chosen && kindNameOf(chosen.id) === 'word' ? chosen : undefined
  const sum = (part: (row: DocumentProgress) => number): number => documents.reduce((so, row) => so + part(row), 0)
  const ambiguousWords = ambiguous.reduce((so, { count }) => so + count, 0)
  const words = sum((row) => row.words)
  const figures = [
    [t('sentences'), formatNumber(sum(({ sentences }) => sentences))],
    [t('words'), formatNumber(words)],
    [t('forms'), formatNumber(forms)],
    ...(chosen ? [[t('approvedShare'), formatPercent(sum(({ approved }) => approved[chosen.id] ?? 0) / words)]] : []),
    ...(field
      ? [
          [t('ambiguousShare'), formatPercent(ambiguousWords / (totalOf(labels[field.id] ?? []) || 1))],
          [t('valuesAWord'), formatNumber(valuesAWord, 2)],
        ]
      : []),
  ]
  return (
    <>
      <div className="card row corpus-summary">
        {chooser}
        <dl className="corpus-figures grow">
          {figures.map(([name, value]) => (
            <div key={name}>
              <dt className="hint">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
      <DataTable
        title={t('progress')}
        columns={documentColumns(layers)}
        rows={documents}
        visibleRows={6}
        onOpen={({ first }) => revealSentence(first)}
      />
      <div className="frequency-lists">
        {layers.map((layer) => {
          const counts = labels[layer.id] ?? []
          return (
            counts.length > 0 && (
              <DataTable
                key={layer.id}
                title={say(layerTitle(layer))}
                columns={frequencyColumns(say(valueTitle(layer)), counts)}
                rows={counts}
                visibleRows={8}
                onOpen={([label]) => searchFor(queryFor(layer.id, label, layers))}
              />
            )
          )
        })}
      </div>
      {field && (
        <DataTable
          title={t(isBuiltIn(field.id) ? 'ambiguous' : 'ambiguousIn', { layer: titleInText(field) })}
          empty={t('noneAmbiguous')}
          columns={[
            { title: t('word'), value: ({ form }) => form, width: '25%' },
            { title: t('count'), value: ({ count }) => count, width: '6rem' },
            { title: say(layerTitle(field)), value: ({ values }) => values.map((pair) => pair.join(' ')).join(' · ') },
          ]}
          rows={ambiguous}
          visibleRows={8}
          onOpen={({ form }) => searchFor({ language: 'cql', text: `"${literally(form)}"` })}
        />
      )}
    </>
  )
}

export default function StatisticsPage(): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const shown = useShownLayers()
  const layers = useMemo(() => shown.filter(({ id }) => kindNameOf(id) !== 'sentence'), [shown])
  const [wanted, setWanted] = useState<LayerId>()
  const chosen = layers.find(({ id }) => id === wanted) ?? layers.at(0)
  const [counted, setCounted] = useState<Statistics & Pick<Props, 'chosen'>>()
  const task = useTask()
  const { start } = task
  useEffect(() => {
    const input = { layers: layers.map(({ id }) => id), chosen: chosen?.id }
    void start(async (controls) =>
      setCounted({ ...(await runJob('search/statistics', input, { ...controls, sentences })), chosen }),
    )
  }, [start, sentences, layers, chosen])
  if (sentences.length === 0) return <NoText />
  if (!counted) return <TaskStatus task={task} label={t('counting')} />
  const chooser = chosen && layers.length > 1 && (
    <SelectField
      label={t('layer')}
      choices={layers.map((layer) => ({ value: layer.id, title: say(layerTitle(layer)) }))}
      value={chosen.id}
      onChange={setWanted}
    />
  )
  return <Tables {...counted} layers={layers} chooser={chooser} />
}
