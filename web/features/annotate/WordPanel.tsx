import { memo, type ReactNode, useMemo, useState } from 'react'
import type { Sentence } from '../../../core/corpus/sentence'
import type { Span } from '../../../core/corpus/values'
import { useValueAfterPaint } from '../../lib/after-paint'
import { say } from '../../lib/i18n/messages'
import { formatPercent } from '../../lib/i18n/numbers'
import { type ShownSentence, useShown } from '../../models/suggestions'
import { useProject } from '../../project/corpus'
import { type Cursor, selectionOf, useCursor } from '../../project/cursor'
import { CommandButton } from '../../ui/commands/CommandButton'
import { useTypingOutsideFields } from '../../ui/commands/keyboard'
import { Keys } from '../../ui/commands/Keys'
import { Picker, type PickerOption } from '../../ui/controls/Picker'
import { focusWorkArea } from '../../ui/controls/return-focus'
import { applyTag } from '../../workspace/apply-tag'
import { applyOrConfirm } from '../../workspace/NewLabelDialog'
import { wordsIn } from '../../workspace/open-sentence'
import { type RankedLabel, rankLabels } from '../../workspace/rank-labels'
import { Widgets } from '../../workspace/Widgets'
import { classOfPhrase, classOfTag, type ColourClass } from '../../workspace/word-class'
import { applyLabel, removeChunks } from './chunk-commands'
import { t } from './messages'
import { OtherOccurrences } from './OtherOccurrences'
import { focusLabelSearch, KEYED_CANDIDATES, labelSearch, rankedTags, unpinTag } from './tag-commands'

const ORIGINS = { person: 'byPerson', imported: 'byPerson', file: 'byFile', model: 'byModel' } as const
const MIN_SHOWN_PROBABILITY = 0.005

interface RowProps {
  readonly label: RankedLabel
  readonly wordClass: ColourClass
  readonly keys?: string
  readonly current?: boolean
}

const isSameRow = (a: RowProps, b: RowProps): boolean => JSON.stringify(a) === JSON.stringify(b)

const LabelRow = memo(function LabelRow({
  label: { name, meaning, probability = 0 },
  wordClass,
  keys,
  current,
}: RowProps): ReactNode {
  return (
    <span className="candidate" data-class={wordClass} data-current={current || undefined}>
      <span className="candidate-key">
        <Keys keys={keys} />
      </span>
      <bdi className="label">{name}</bdi>
      <span className="candidate-meaning">{meaning && say(meaning)}</span>
      {probability >= MIN_SHOWN_PROBABILITY && (
        <>
          <span className="number">{formatPercent(probability)}</span>
          <span className="candidate-bar" style={{ scale: `${probability} 1` }} />
        </>
      )}
    </span>
  )
}, isSameRow)

interface SearchProps {
  readonly kind: 'tag' | 'chunk'
  rows(query: string): RowProps[]
  apply(name: string): void
}

function LabelSearch({ kind, rows, apply }: SearchProps): ReactNode {
  const [query, setQuery] = useState('')
  useTypingOutsideFields(useCursor(({ region }) => region === 'words') ? focusLabelSearch : undefined)
  const leave = (): void => {
    setQuery('')
    focusWorkArea()
  }
  const choose = (name: string) => (): void => {
    leave()
    applyOrConfirm({
      list: kind === 'tag' ? 'tags' : 'chunks',
      labels: rows('').map(({ label }) => label),
      name,
      apply,
    })
  }
  const name = query.trim().normalize()
  const matches = rows(query)
  const options = matches.map((row): PickerOption => ({
    id: row.label.name,
    content: <LabelRow {...row} />,
    pick: choose(row.label.name),
  }))
  if (/^\S+$/.test(name) && !matches.some(({ label }) => label.name === name)) {
    options.push({ id: ' new', content: t('notListed', { name }), pick: choose(name) })
  }
  return (
    <Picker
      inputRef={labelSearch}
      label={t(kind === 'tag' ? 'findTag' : 'findLabel')}
      empty={t(query ? 'noMatch' : kind === 'tag' ? 'noTags' : 'noLabels')}
      query={query}
      options={options}
      onQuery={setQuery}
      onEscape={leave}
    />
  )
}

function TagChoice({ sentence, word }: { sentence: Sentence; word: number }): ReactNode {
  const { tagset } = useProject()
  const { form, tag } = sentence.tokens[word]
  const rows = (query: string): RowProps[] =>
    rankedTags(query).map((label, rank) => ({
      label,
      wordClass: classOfTag(tagset, label.name),
      keys: !query && rank < KEYED_CANDIDATES ? String(rank + 1) : undefined,
      current: label.name === tag?.value,
    }))
  return (
    <>
      <header>
        <h2 dir="auto" className="clipped">
          {form}
        </h2>
        <p className="hint row">
          <span className="grow">{t(tag ? ORIGINS[tag.origin] : 'untagged')}</span>
          {unpinTag.available?.() && !sentence.approved?.tags && (
            <CommandButton command={unpinTag} look="link">
              {t('unpin')}
            </CommandButton>
          )}
        </p>
      </header>
      <LabelSearch kind="tag" rows={rows} apply={applyTag} />
    </>
  )
}

function ChunkChoice({ sentence, span }: { sentence: Sentence; span: Span }): ReactNode {
  const { tagset } = useProject()
  const chunk = sentence.chunks?.find(({ start, end }) => start === span.start && end === span.end)
  const rows = (query: string): RowProps[] =>
    rankLabels(tagset.chunks, query).map((label) => ({
      label,
      wordClass: classOfPhrase(label.name),
      keys: query ? undefined : label.key,
      current: label.name === chunk?.label,
    }))
  return (
    <>
      <header>
        <h2 dir="auto" className="clipped">
          {wordsIn(sentence, span)}
        </h2>
        <p className="hint row">
          <span className="grow">{t('selection', { count: span.end - span.start })}</span>
          {removeChunks.available?.() && <CommandButton command={removeChunks} look="link" />}
        </p>
      </header>
      <LabelSearch kind="chunk" rows={rows} apply={applyLabel} />
    </>
  )
}

const Panel = memo(function Panel({
  shown: { sentence },
  cursor,
}: {
  shown: ShownSentence
  cursor: Cursor
}): ReactNode {
  if (!sentence?.tokens[cursor.word]) return null
  const span = selectionOf(cursor)
  return (
    <>
      {span ? <ChunkChoice sentence={sentence} span={span} /> : <TagChoice sentence={sentence} word={cursor.word} />}
      <div className="word-panel-rest stack" hidden={span !== undefined}>
        <Widgets kind="wordPanels" />
        <OtherOccurrences form={sentence.tokens[cursor.word].form} except={sentence.id} />
      </div>
    </>
  )
})

/** The candidates for the word under the cursor, or the chunk labels for a selection. */
export function WordPanel(): ReactNode {
  const [shown, cursor] = [useShown(), useCursor()]
  const now = useMemo(() => ({ shown, cursor }), [shown, cursor])
  const late = useValueAfterPaint(now)
  // A selection has another search field, which the very next key may need.
  const drawn = selectionOf(cursor) || selectionOf(late.cursor) ? now : late
  return (
    <aside className="word-panel" aria-label={t('wordPanel')} aria-busy={drawn !== now}>
      <Panel {...drawn} />
    </aside>
  )
}
