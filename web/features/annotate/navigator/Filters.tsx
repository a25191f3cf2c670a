import { ArrowDownWideNarrow, SlidersHorizontal } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import { say } from '../../../lib/i18n/messages'
import { useCorpus } from '../../../project/corpus'
import { moveToSentence } from '../../../project/cursor'
import { type Command, useCommands } from '../../../ui/commands/command'
import { CommandMenu } from '../../../ui/commands/CommandMenu'
import { Button, IconButton } from '../../../ui/controls/Button'
import { SelectField, TextField } from '../../../ui/controls/fields'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { type Filter, SORT_KEYS, STATUS_FILTERS } from '../../../workspace/filter-and-sort'
import { DOUBT, relist, useListing } from '../../../workspace/listing'
import { contributions } from '../../../workspace/plugin-registry'
import { t } from './messages'
import { useListedLayer } from './status-layer'

const COMMANDS: readonly Command[] = [
  {
    id: 'find-sentence',
    group: 'move',
    title: t.both('findCommand'),
    keys: ['Mod+f'],
    run: () => setTimeout(() => document.querySelector<HTMLInputElement>('.navigator input[type=search]')?.select()),
  },
]

const OF_LAYER = ['open', 'edited', 'approved', 'unseen']

function updateFilter(changes: Filter): void {
  relist({ filter: { ...useListing.getState().filter, ...changes } })
}

function LimitField({ name, unit = 1 }: { name: 'shortest' | 'longest' | 'leastDoubt'; unit?: number }): ReactNode {
  const value = useListing(({ filter }) => filter[name])
  return (
    <TextField
      type="number"
      label={t(name)}
      value={value === undefined ? '' : String(Math.round(value / unit))}
      onChange={(typed) => updateFilter({ [name]: typed ? Number(typed) * unit : undefined })}
    />
  )
}

function MoreFilters(): ReactNode {
  const { filter, sort, measure } = useListing()
  const sentences = useCorpus((state) => state.sentences)
  const documents = useMemo(() => [...new Set(sentences.flatMap(({ document }) => document || []))], [sentences])
  const { title: layer } = useListedLayer()
  const measures = [DOUBT, ...contributions('measures')]
  return (
    <div className="more-filters">
      <SelectField
        label={t('status')}
        value={filter.status ?? 'all'}
        choices={STATUS_FILTERS.map((value) => ({
          value,
          title: layer && OF_LAYER.includes(value) ? t('inLayer', { layer, text: t(value) }) : t(value),
        }))}
        onChange={(status) => updateFilter({ status: status === 'all' ? undefined : status })}
      />
      <SelectField
        label={t('document')}
        value={filter.document ?? ''}
        choices={[{ value: '', title: t('allDocuments') }, ...documents.map((value) => ({ value, title: value }))]}
        onChange={(document) => updateFilter({ document: document || undefined })}
      />
      <LimitField name="shortest" />
      <LimitField name="longest" />
      <LimitField name="leastDoubt" unit={0.01} />
      <SelectField
        label={t('sortBy')}
        value={sort.id === 'measure' ? `measure ${measure.id}` : sort.id}
        choices={[
          ...SORT_KEYS.flatMap((value) => (value === 'measure' ? [] : { value, title: t(value) })),
          ...measures.map(({ id, title }) => ({ value: `measure ${id}`, title: say(title) })),
        ]}
        onChange={(value) => {
          const id = SORT_KEYS.find((key) => key === value) ?? 'measure'
          relist({
            sort: { id, desc: id === 'measure' },
            measure: measures.find((one) => value === `measure ${one.id}`) ?? DOUBT,
          })
        }}
      />
    </div>
  )
}

/** Enter opens the first match and Escape clears the search. Both return the focus to the sentence. */
function leaveSearch(event: React.KeyboardEvent): void {
  if ((event.key !== 'Enter' && event.key !== 'Escape') || !(event.target instanceof HTMLInputElement)) return
  event.preventDefault()
  const [first] = useListing.getState().order
  if (event.key === 'Escape') updateFilter({ text: undefined })
  else if (first !== undefined) moveToSentence(first)
  focusWorkArea()
}

export function Filters(): ReactNode {
  const [expanded, setExpanded] = useState(false)
  const filter = useListing((listing) => listing.filter)
  const shown = useListing(({ order }) => order.length)
  const total = useCorpus(({ sentences }) => sentences.length)
  useCommands(COMMANDS)
  return (
    <div className="filters">
      <div className="filters-search" onKeyDown={leaveSearch}>
        <TextField
          type="search"
          hideLabel
          label={t('find')}
          placeholder={t('find')}
          value={filter.text ?? ''}
          onChange={(text) => updateFilter({ text: text || undefined })}
        />
        <CommandMenu groups={['order', 'surprisal']} icon={ArrowDownWideNarrow} />
        <IconButton
          icon={SlidersHorizontal}
          label={t('filters')}
          aria-expanded={expanded}
          onPress={() => setExpanded(!expanded)}
        />
      </div>
      {expanded && <MoreFilters />}
      {Object.values(filter).some((value) => value !== undefined) && (
        <p className="hint row" role="status">
          <span className="grow">{t('matching', { shown, total })}</span>
          <Button look="link" onPress={() => relist({ filter: {} })}>
            {t('clear')}
          </Button>
        </p>
      )}
    </div>
  )
}
