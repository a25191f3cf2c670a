import { type ReactNode, useMemo, useState } from 'react'
import { ranked } from '../../../core/search/statistics'
import { showDialog } from '../../lib/dialog'
import { formatNumber } from '../../lib/i18n/numbers'
import { revealSentence } from '../../project/cursor'
import { Button } from '../../ui/controls/Button'
import { SelectField } from '../../ui/controls/fields'
import { type Column, DataTable } from '../../ui/tables/DataTable'
import { wordsIn } from '../../workspace/open-sentence'
import { ChangeDialog } from './ChangeDialog'
import { contextColumns, directionOfHits, valuesIn } from './concordance'
import { frequencyColumns } from './frequencies'
import type { SearchResults } from './results'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const GROUPINGS = {
  byWords: (hit: SentenceHit) => wordsIn(hit.shown, hit),
  byLemmas: (hit: SentenceHit) => valuesIn(hit, 'lemma'),
  byTags: (hit: SentenceHit) => valuesIn(hit, 'tag'),
  byDocument: ({ stored }: SentenceHit) => stored.document ?? '',
}
type Grouping = keyof typeof GROUPINGS
const VIEWS = ['concordance', ...(Object.keys(GROUPINGS) as Grouping[])] as const

function concordanceColumns(found: readonly SentenceHit[]): Column<SentenceHit>[] {
  return [
    { title: t('number'), value: ({ sentence }) => sentence + 1, width: '4.6rem' },
    ...contextColumns(found),
    { title: t('tags'), value: (hit) => valuesIn(hit, 'tag'), width: '13%' },
  ]
}

export function Hits({ found: all, count, outcome }: SearchResults): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]>('concordance')
  const [only, setOnly] = useState<{ grouping: Grouping; value: string }>()
  const found = useMemo(
    () => (only ? all.filter((hit) => GROUPINGS[only.grouping](hit) === only.value) : all),
    [all, only],
  )
  const counts = useMemo(() => {
    const tally = new Map<string, number>()
    for (const key of view === 'concordance' ? [] : found.map(GROUPINGS[view]))
      tally.set(key, (tally.get(key) ?? 0) + 1)
    return ranked(tally)
  }, [found, view])
  const columns = useMemo(() => concordanceColumns(found), [found])
  const shown = only ? found.length : count
  const shared = {
    title: t('hits', { count: shown, number: formatNumber(shown) }),
    fileName: t(view),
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
          choices={VIEWS.map((value) => ({ value, title: t(value) }))}
          value={view}
          onChange={setView}
        />
        <Button isDisabled={outcome !== 'complete'} onPress={() => showDialog(<ChangeDialog found={found} />)}>
          {t('changeAll')}
        </Button>
      </>
    ),
  }
  if (view === 'concordance') {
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
        setOnly({ grouping: view, value })
        setView('concordance')
      }}
    />
  )
}
