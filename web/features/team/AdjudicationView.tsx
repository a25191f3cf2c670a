import { ChevronDown, ChevronUp, Undo2 } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import { refuse } from '../../../core/base/errors'
import { type KindName, kindNameOf, type LayerDefinition } from '../../../core/corpus/layers/layer'
import { findLayer, labelsOf, layersOf, mainLayer } from '../../../core/corpus/layers/project-layers'
import type { Sentence } from '../../../core/corpus/sentence'
import { adjudicate, changesFor, versionsToAdjudicate } from '../../../core/team/adjudicate'
import type { AdjudicationChoices, Difference } from '../../../core/team/differences'
import type { Passage } from '../../../core/team/passages'
import { haveSameText, wordKeysOf } from '../../../core/team/word-alignment'
import { showDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { useCorpus, useProject } from '../../project/corpus'
import { type Command, useCommands } from '../../ui/commands/command'
import { CommandButton } from '../../ui/commands/CommandButton'
import { Keys } from '../../ui/commands/Keys'
import { Button } from '../../ui/controls/Button'
import { PromptDialog } from '../../ui/controls/PromptDialog'
import { applyToGold } from './adjudication-queue'
import { nameOfLayer, t, titleOf } from './messages'
import { type Marks, VersionView } from './VersionView'

interface Props {
  readonly passage: Passage
  onStep(by: number): void
  onSettle(start: number): void
}

const KEYED_VERSIONS = 9
const group = 'review'

/** Whether an answer can be typed, and whether a difference is small enough to underline before its turn. */
const BY_KIND: Readonly<Record<KindName, { isTyped: boolean; isLocal: boolean }>> = {
  word: { isTyped: true, isLocal: true },
  spans: { isTyped: false, isLocal: true },
  constituency: { isTyped: false, isLocal: false },
  dependency: { isTyped: false, isLocal: true },
  sentence: { isTyped: true, isLocal: false },
}

/** Which words to highlight, by their offsets in the text. */
function marksOf(
  passage: Passage,
  settled: readonly Sentence[],
  differences: readonly Difference[],
  current: Difference,
): Marks {
  if (current.kind === 'words') {
    const versions = versionsToAdjudicate(passage).map(([, sentences]) => wordKeysOf(sentences, settled))
    const isCommon = (place: string, first: boolean): boolean =>
      versions.every((version) =>
        version.some((sentence) => (first ? sentence[0] === place : sentence.indexOf(place) > 0)),
      )
    const differing = versions.flat().flatMap((sentence) => sentence.filter((place, at) => !isCommon(place, at === 0)))
    return new Map(differing.map((place) => [place, 'current']))
  }
  const places = wordKeysOf(settled)
  const later = differences.filter(
    ({ chosen, kind }) => chosen === undefined && kind !== 'words' && BY_KIND[kindNameOf(kind)].isLocal,
  )
  const placed = ({ sentence, start, end }: Difference): string[] => places[sentence].slice(start, end)
  return new Map([
    ...later.flatMap(placed).map((place) => [place, 'later'] as const),
    ...(kindNameOf(current.kind) === 'sentence' ? [] : placed(current)).map((place) => [place, 'current'] as const),
  ])
}

function askForValue(layer: LayerDefinition, choose: (text: string) => void): void {
  const isText = layer.values === 'text' || kindNameOf(layer.id) === 'sentence'
  showDialog(
    <PromptDialog
      title={t('otherValue')}
      label={nameOfLayer(layer)}
      initial=""
      action={t('take')}
      onSubmit={(text) => {
        if (isText || !/\s/.test(text)) return void choose(text)
        const { en, es } = t.both('noSpaces')
        return refuse(en, es)
      }}
    />,
  )
}

/** One passage's versions side by side. The last choice writes it to the gold version. */
export function AdjudicationView({ passage, onStep, onSettle }: Props): ReactNode {
  const project = useProject()
  const layers = layersOf(project)
  const [choices, setChoices] = useState<AdjudicationChoices>(new Map())
  const versions = useMemo(() => versionsToAdjudicate(passage), [passage])
  const verdict = useMemo(() => adjudicate(passage, choices, layers), [passage, choices, layers])
  const { differences } = verdict
  const current = differences.find(({ chosen }) => chosen === undefined)
  const kind = current?.kind
  const layer = useMemo(
    () => (kind && kind !== 'words' ? (findLayer(project, kind) ?? { id: kind }) : undefined),
    [project, kind],
  )

  const { choose, textOf, commands } = useMemo(() => {
    const choose = (text: string | undefined): void => {
      if (!current || text === undefined) return
      const made = new Map(choices).set(current.key, text)
      const next = adjudicate(passage, made, layers)
      if (next.differences.some(({ chosen }) => chosen === undefined)) return setChoices(made)
      onSettle(passage.start)
      applyToGold(changesFor(passage, next, useCorpus.getState().sentences[passage.start + passage.gold.length]))
    }
    const textOf = (name: string): string | undefined =>
      current?.options.find(({ annotators }) => annotators.includes(name))?.text
    const series = { title: t.both('takeVersions'), keys: `1…${KEYED_VERSIONS}` }
    const commands: Command[] = [
      {
        id: 'other-value',
        group,
        title: t.both('otherValueCommand'),
        keys: ['0'],
        available: () => !!layer && BY_KIND[kindNameOf(layer.id)].isTyped,
        run: () => layer && askForValue(layer, choose),
      },
      {
        id: 'last-choice',
        group,
        title: t.both('back'),
        keys: ['Backspace'],
        available: () => choices.size > 0,
        run: () => setChoices(new Map([...choices].slice(0, -1))),
      },
      { id: 'previous-dispute', group, title: t.both('previous'), keys: ['ArrowUp'], run: () => onStep(-1) },
      { id: 'next-dispute', group, title: t.both('next'), keys: ['ArrowDown'], run: () => onStep(1) },
      ...versions.slice(0, KEYED_VERSIONS).map(([name], at): Command => ({
        id: `take-version-${at + 1}`,
        group,
        title: t.both('takeVersion', { name: titleOf(name) }),
        series,
        keys: [String(at + 1)],
        available: () => textOf(name) !== undefined,
        run: () => choose(textOf(name)),
      })),
    ]
    return { choose, textOf, commands }
  }, [passage, versions, choices, current, layer, layers, onStep, onSettle])
  useCommands(commands)
  if (!current) return null

  const [other, back, previous, next] = commands
  const marks = marksOf(passage, verdict.sentences, differences, current)
  const words = verdict.sentences[current.sentence].tokens
    .slice(current.start, current.end)
    .map(({ form }) => form)
    .join(' ')
  const isSameText = versions.every(([, sentences]) => haveSameText(sentences, passage.gold))
  const question = layer
    ? t(`ask-${kindNameOf(layer.id)}`, { layer: nameOfLayer(layer), words })
    : t(isSameText ? 'ask-words' : 'ask-text')
  const answerOf = (name: string, sentences: Passage['gold']): ReactNode => {
    const text = textOf(name)
    if (text === undefined) return t('noSay')
    if (current.kind === 'words')
      return t('cutInto', { words: sentences.flatMap(({ tokens }) => tokens).length, count: sentences.length })
    const meaning = layer && labelsOf(project, layer.id).find(({ name }) => name === text)?.meaning
    return (
      <>
        <bdi className="answer">{text || t('noValue')}</bdi> {meaning && <span className="hint">{say(meaning)}</span>}
      </>
    )
  }
  return (
    <section className="card adjudication" data-testid="adjudication">
      <header className="row">
        <div className="grow" aria-live="polite">
          <p className="eyebrow">
            {t('position', {
              sentence: passage.start + 1,
              at: differences.indexOf(current) + 1,
              total: differences.length,
            })}
          </p>
          <h2 className="clipped">{question}</h2>
        </div>
        {other.available?.() && <CommandButton command={other} look="quiet" />}
        <CommandButton command={back} icon={Undo2} />
        <CommandButton command={previous} icon={ChevronUp} />
        <CommandButton command={next} icon={ChevronDown} />
      </header>
      <div className="adjudication-versions">
        {versions.map(([name, sentences], at) => (
          <div key={name} className="adjudication-version">
            <Button preventFocusOnPress isDisabled={textOf(name) === undefined} onPress={() => choose(textOf(name))}>
              <Keys keys={at < KEYED_VERSIONS ? String(at + 1) : undefined} />
              <bdi className="adjudication-name">{titleOf(name)}</bdi>
              <span className="grow">{answerOf(name, sentences)}</span>
            </Button>
            <div>
              <VersionView
                sentences={sentences}
                settled={verdict.sentences}
                marks={marks}
                layer={layer?.id ?? mainLayer(project)}
              />
            </div>
          </div>
        ))}
      </div>
    </section>
  )
}
