import './candidates.css'
import { type CSSProperties, memo, type ReactNode, useImperativeHandle, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import { hasLabels, labelListOf } from '../../../core/corpus/layers/project-layers'
import { say } from '../../lib/i18n/messages'
import { formatPercent } from '../../lib/i18n/numbers'
import { useProject } from '../../project/corpus'
import { useCursor } from '../../project/cursor'
import { useTypingOutsideFields } from '../../ui/commands/keyboard'
import { Keys } from '../../ui/commands/Keys'
import { Picker, type PickerOption } from '../../ui/controls/Picker'
import { focusWorkArea } from '../../ui/controls/return-focus'
import { applyOrConfirm } from '../../workspace/NewLabelDialog'
import type { RankedLabel } from '../../workspace/rank-labels'
import { classOfLabel, type ColourClass } from '../../workspace/word-class'
import { t } from './messages'
import { focusValueSearch, valueSearch } from './value-search'
import { examplesOf, useCounts } from './word-uses'

const MIN_SHOWN_PROBABILITY = 0.005
const MAX_LABEL_WIDTH = 12

interface RowProps {
  readonly label: RankedLabel
  readonly look: LayerDefinition['values']
  readonly colour?: ColourClass
  readonly examples?: readonly string[]
  readonly keys?: string
  readonly isCurrent: boolean
}

const Row = memo(
  function Row({
    label: { name, meaning, probability = 0 },
    look,
    colour,
    examples,
    keys,
    isCurrent,
  }: RowProps): ReactNode {
    const description = meaning && say(meaning)
    return (
      <span
        className="candidate"
        data-class={colour}
        data-look={name ? look : 'none'}
        data-current={isCurrent || undefined}
      >
        <span className="candidate-key">
          <Keys keys={keys} />
        </span>
        {name && <bdi className="label">{look === 'features' ? name.replaceAll('|', ' ') : name}</bdi>}
        {(look === 'label' || !name) && (
          <span
            className="candidate-meaning clipped"
            title={[description, examples?.join(', ')].filter(Boolean).join(': ')}
          >
            {description}{' '}
            {examples?.map((example) => (
              <bdi key={example}>{example}</bdi>
            ))}
          </span>
        )}
        <span className="number">{probability >= MIN_SHOWN_PROBABILITY && formatPercent(probability)}</span>
        {probability >= MIN_SHOWN_PROBABILITY && (
          <span className="candidate-bar" style={{ scale: `${probability} 1` }} />
        )}
      </span>
    )
  },
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
)

interface Props {
  readonly layer: LayerDefinition
  readonly prompt: string
  /** Shown while there is nothing to offer. */
  readonly empty?: string
  readonly current: string | undefined
  ranked(query: string): RankedLabel[]
  keyOf(label: RankedLabel, rank: number): string | undefined
  apply(name: string): void
}

/** A search field over the values on offer. Any character typed among the words starts the search. */
export function CandidateList({ layer, prompt, empty, current, ranked, keyOf, apply }: Props): ReactNode {
  const project = useProject()
  const [query, setQuery] = useState('')
  const input = useRef<HTMLInputElement>(null)
  useCounts(layer.id)
  useTypingOutsideFields(useCursor(({ region }) => region === 'words') ? focusValueSearch : undefined)
  useImperativeHandle(
    valueSearch,
    () => ({
      focus(text) {
        if (text !== undefined) flushSync(() => setQuery(text))
        input.current?.focus()
      },
    }),
    [],
  )

  const isListed = hasLabels(layer)
  const leave = (): void => {
    setQuery('')
    focusWorkArea()
  }
  const choose = (name: string) => (): void => {
    leave()
    if (isListed && name)
      applyOrConfirm({ layer: layer.id, labels: ranked('').filter((label) => label.name), name, apply })
    else apply(name)
  }
  const matches = ranked(query)
  const options = matches.map((label, rank): PickerOption => ({
    id: label.name,
    pick: choose(label.name),
    content: (
      <Row
        label={label}
        look={isListed ? 'label' : (layer.values ?? 'text')}
        colour={isListed ? classOfLabel(project, layer.id, label.name) : undefined}
        examples={isListed ? examplesOf(layer.id, label.name) : undefined}
        keys={query ? undefined : keyOf(label, rank)}
        isCurrent={label.name === current}
      />
    ),
  }))
  const name = query.trim().normalize()
  if (isListed && /^\S+$/.test(name) && !matches.some((label) => label.name === name)) {
    options.push({
      id: ' new',
      content: t(labelListOf(layer.id) ? 'notListed' : 'notInLayer', { name }),
      pick: choose(name),
    })
  }
  const longest = matches.reduce((most, label) => Math.max(most, label.name.length), 2)
  return (
    <div className="candidates" style={{ '--letters': Math.min(longest, MAX_LABEL_WIDTH) } as CSSProperties}>
      <Picker
        inputRef={input}
        label={prompt}
        empty={query ? t('noMatch') : empty}
        query={query}
        options={options}
        onQuery={setQuery}
        onEscape={leave}
      />
    </div>
  )
}
