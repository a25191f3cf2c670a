import { FoldVertical, UnfoldVertical } from 'lucide-react'
import { type CSSProperties, type ReactNode, useImperativeHandle, useRef, useState } from 'react'
import { arcOf } from '../../../../core/corpus/layers/dependency'
import { layerTitle } from '../../../../core/corpus/layers/layer'
import { labelsOf } from '../../../../core/corpus/layers/project-layers'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import { say } from '../../../lib/i18n/messages'
import { formatPercent } from '../../../lib/i18n/numbers'
import { useProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { useTypingOutsideFields } from '../../../ui/commands/keyboard'
import { Keys } from '../../../ui/commands/Keys'
import { Picker, type PickerOption } from '../../../ui/controls/Picker'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { useFoldedLines } from '../../../workspace/folded-lines'
import type { PanelProps } from '../../../workspace/layer-editor'
import { applyOrConfirm } from '../../../workspace/NewLabelDialog'
import { shownSentence } from '../../../workspace/open-sentence'
import { focusValueSearch, KEYED_CANDIDATES, valueSearch } from '../value-search'
import { applyArc, useUnfinishedArc } from './actions'
import { chooseHead, foldLines, makeRoot, unpinArc } from './commands'
import { t } from './messages'
import { candidatesOf, headFor, type RankedArc, rankedArcs } from './ranked-arcs'

const MIN_SHOWN_PROBABILITY = 0.005
/** The most letters for which the column of relations widens. */
const RELATION_WIDTHS = { byHead: 10, byMeaning: 6 }

/** A word that the sentence has twice is told apart by the word before it. */
function HeadName({ sentence: { tokens }, head }: { sentence: Sentence; head: number }): ReactNode {
  const form = tokens[head - 1]?.form
  const isRepeated = tokens.filter((token) => token.form === form).length > 1
  return (
    <bdi className="head-name">
      {isRepeated && head > 1 && <small>{tokens[head - 2].form} </small>}
      {form}
    </bdi>
  )
}

export function ArcCandidates({ layer, sentence, cursor: { word } }: PanelProps): ReactNode {
  const labels = labelsOf(useProject(), layer.id)
  const isChoosingHead = useUnfinishedArc(({ choice }) => !!choice)
  const { isFolded } = useFoldedLines()
  const [query, setQuery] = useState('')
  const input = useRef<HTMLInputElement>(null)
  useTypingOutsideFields(useCursor(({ region }) => region === 'words') ? focusValueSearch : undefined)
  useImperativeHandle(valueSearch, () => ({ focus: () => input.current?.focus() }), [])

  const current = arcOf(sentence.tokens[word])
  const name = query.trim().normalize()
  const showsHeads = !name && candidatesOf(word).length > 0
  const leave = (): void => {
    setQuery('')
    focusWorkArea()
  }
  // The panel is drawn a frame late, so a relation takes the head that the word has by now.
  const applyRelation = (relation: string): void =>
    applyArc({ relation, head: headFor(shownSentence(), useCursor.getState().word, relation) })
  const optionOf = (arc: RankedArc, rank: number): PickerOption => {
    const { head, relation, probability = 0 } = arc
    const meaning = labels.find((label) => label.name === relation)?.meaning
    const isLikely = probability >= MIN_SHOWN_PROBABILITY
    return {
      id: `${head} ${relation}`,
      pick() {
        leave()
        if (showsHeads) applyArc(arc)
        else applyRelation(relation)
      },
      content: (
        <span
          className="candidate"
          title={meaning && say(meaning)}
          data-look="label"
          data-current={(head === current?.head && relation === current?.relation) || undefined}
        >
          <span className="candidate-key">
            <Keys keys={!query && rank < KEYED_CANDIDATES ? String(rank + 1) : undefined} />
          </span>
          <bdi className="label">{relation}</bdi>
          <span className="candidate-meaning clipped">
            {showsHeads && head ? <HeadName sentence={sentence} head={head} /> : meaning && say(meaning)}
          </span>
          <span className="number">{isLikely && formatPercent(probability)}</span>
          {isLikely && <span className="candidate-bar" style={{ scale: `${probability} 1` }} />}
        </span>
      ),
    }
  }
  const arcs = rankedArcs(sentence, word, query)
  const longest = Math.max(0, ...arcs.map(({ relation }) => relation.length))
  const options = arcs.map(optionOf)
  if (/^\S+$/.test(name) && !arcs.some(({ relation }) => relation === name)) {
    const pick = (): void => {
      leave()
      applyOrConfirm({ layer: layer.id, labels, name, apply: applyRelation })
    }
    options.push({ id: ' new', content: t('newRelation', { name }), pick })
  }

  return (
    <>
      <header>
        <div className="panel-title">
          <h2 dir="auto" className="clipped">
            {sentence.tokens[word].form}
          </h2>
          <span className="eyebrow clipped">{say(layerTitle(layer))}</span>
        </div>
        {current && (
          <p className="current-arc clipped">
            <bdi className="label">{current.relation}</bdi>
            {current.head > 0 && (
              <>
                {` ${t('ofHead', { head: '' })}`}
                <HeadName sentence={sentence} head={current.head} />
              </>
            )}
          </p>
        )}
        <p className="hint row">
          <span className="grow">{t(current?.origin ?? 'noHead')}</span>
          {unpinArc.available?.() && !isApproved(sentence, layer.id) && (
            <CommandButton command={unpinArc} look="link">
              {t('unpin')}
            </CommandButton>
          )}
        </p>
      </header>
      <div className="arc-buttons" role="status">
        {isChoosingHead ? (
          <p>{t('typeNumber')}</p>
        ) : (
          <>
            <CommandButton command={chooseHead}>{t('otherHead')}</CommandButton>
            <CommandButton command={makeRoot}>{t('root')}</CommandButton>
            <CommandButton command={foldLines} icon={isFolded ? UnfoldVertical : FoldVertical} />
          </>
        )}
      </div>
      <div
        className="candidates"
        style={
          {
            '--letters': Math.min(longest, showsHeads ? RELATION_WIDTHS.byHead : RELATION_WIDTHS.byMeaning),
          } as CSSProperties
        }
      >
        <Picker
          inputRef={input}
          label={t('findRelation')}
          empty={query ? t('noMatch') : undefined}
          query={query}
          options={options}
          onQuery={setQuery}
          onEscape={leave}
        />
      </div>
    </>
  )
}
