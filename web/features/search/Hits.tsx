import { type ReactNode, useMemo, useState } from 'react'
import { kindNameOf, type LayerDefinition, layerTitle } from '../../../core/corpus/layers/layer'
import { valueTitle } from '../../../core/search/attributes'
import { matchedWords, nodeNamesIn } from '../../../core/search/hit'
import { ranked } from '../../../core/search/statistics'
import { showDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { formatNumber } from '../../lib/i18n/numbers'
import { revealSentence } from '../../project/cursor'
import { Button } from '../../ui/controls/Button'
import { SelectField } from '../../ui/controls/fields'
import { type Column, DataTable } from '../../ui/tables/DataTable'
import { wordsIn } from '../../workspace/open-sentence'
import { ChangeDialog } from './ChangeDialog'
import { contextColumns, directionOfHits, valuesIn } from './concordance'
import { frequencyColumns } from './frequencies'
import { titleInText, useShownLayers } from './layers'
import type { SearchResults } from './results'
import type { SentenceHit } from './searcher'
import { t } from './texts'

interface Grouping {
  readonly id: string
  readonly title: string
  keyOf(hit: SentenceHit): string
}

/** More would leave no room for the context. */
const MOST_LAYER_COLUMNS = 3

function nodeGroupings(layers: readonly LayerDefinition[], name: string): Grouping[] {
  return layers
    .filter(({ id }) => ['word', 'dependency'].includes(kindNameOf(id)))
    .map((layer) => ({
      id: `${name} ${layer.id}`,
      title: t('byNode', { layer: titleInText(layer, valueTitle(layer)), name }),
      keyOf: (hit) => valuesIn({ ...hit, nodes: hit.nodes?.filter((node) => node.name === name) }, layer.id),
    }))
}

function matchedText(hit: SentenceHit): string {
  if (!hit.nodes) return wordsIn(hit.shown, hit)
  return matchedWords(hit)
    .map((word) => hit.shown.tokens[word].form)
    .join(' ')
}

function groupingsOf(layers: readonly LayerDefinition[], nodeNames: readonly string[]): Grouping[] {
  return [
    { id: 'words', title: t('byWords'), keyOf: matchedText },
    ...layers.map((layer) => ({
      id: layer.id,
      title: t('byLayer', { layer: titleInText(layer) }),
      keyOf: (hit: SentenceHit) => valuesIn(hit, layer.id),
    })),
    ...nodeNames.flatMap((name) => nodeGroupings(layers, name)),
    { id: 'document', title: t('byDocument'), keyOf: ({ stored }) => stored.document ?? '' },
  ]
}

/** It shows the layers that were searched, or else the project's first. */
function concordanceColumns(
  found: readonly SentenceHit[],
  layers: readonly LayerDefinition[],
  searched: SearchResults['searched'],
): Column<SentenceHit>[] {
  const asked = layers.filter(({ id }) => searched?.has(id))
  const shown = asked.length > 0 ? asked.slice(0, MOST_LAYER_COLUMNS) : layers.slice(0, 1)
  return [
    { title: t('number'), value: ({ sentence }) => sentence + 1, width: '4.6rem' },
    ...contextColumns(found),
    ...shown.map((layer) => ({
      title: say(layerTitle(layer)),
      value: (hit: SentenceHit) => valuesIn(hit, layer.id),
      width: shown.length === 1 && (kindNameOf(layer.id) === 'sentence' || layer.values === 'features') ? '30%' : '13%',
    })),
  ]
}

export function Hits({ found: all, count, outcome, searched }: SearchResults): ReactNode {
  const layers = useShownLayers()
  const [view, setView] = useState('concordance')
  const [only, setOnly] = useState<{ grouping: Grouping; value: string }>()
  const groupings = useMemo(
    () =>
      groupingsOf(
        layers.filter(({ id }) => !searched || kindNameOf(id) !== 'constituency'),
        nodeNamesIn(all),
      ),
    [layers, searched, all],
  )
  const grouping = groupings.find(({ id }) => id === view)
  const found = useMemo(() => (only ? all.filter((hit) => only.grouping.keyOf(hit) === only.value) : all), [all, only])
  const counts = useMemo(() => {
    const tally = new Map<string, number>()
    for (const key of grouping ? found.map(grouping.keyOf) : []) tally.set(key, (tally.get(key) ?? 0) + 1)
    return ranked(tally)
  }, [found, grouping])
  const columns = useMemo(() => concordanceColumns(found, layers, searched), [found, layers, searched])
  const shown = only ? found.length : count
  const shared = {
    title: t('hits', { count: shown, number: formatNumber(shown) }),
    fileName: grouping?.title ?? t('concordance'),
    visibleRows: 10,
    tools: (
      <>
        {only && (
          <Button look="link" onPress={() => setOnly(undefined)}>
            {t('showAll', { number: formatNumber(count) })}
          </Button>
        )}
        <SelectField
          hideLabel
          label={t('view')}
          choices={[
            { value: 'concordance', title: t('concordance') },
            ...groupings.map(({ id, title }) => ({ value: id, title })),
          ]}
          value={view}
          onChange={setView}
        />
        <Button
          isDisabled={outcome !== 'complete' || layers.length === 0}
          onPress={() => showDialog(<ChangeDialog found={found} searched={searched} />)}
        >
          {t('changeAll')}
        </Button>
      </>
    ),
  }
  if (!grouping) {
    const open = ({ stored, marked, start }: SentenceHit): void => revealSentence(stored.id, marked ?? start)
    return (
      <DataTable
        key={view}
        {...shared}
        columns={columns}
        rows={found}
        direction={directionOfHits(found)}
        onOpen={open}
      />
    )
  }
  return (
    <DataTable
      key={view}
      {...shared}
      columns={frequencyColumns(t('value'), counts)}
      rows={counts}
      onOpen={([value]) => {
        setOnly({ grouping, value })
        setView('concordance')
      }}
    />
  )
}
