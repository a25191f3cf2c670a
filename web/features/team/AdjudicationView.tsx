import { ChevronDown, ChevronUp, Undo2 } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import { refuse } from '../../../core/base/errors'
import { adjudicate, changesFor, versionsToAdjudicate, wordKeysOf } from '../../../core/team/adjudicate'
import type { AdjudicationChoices, Difference } from '../../../core/team/differences'
import type { Passage } from '../../../core/team/passages'
import { showDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { useCorpus, useProject } from '../../project/corpus'
import { type Command, useCommands } from '../../ui/commands/command'
import { CommandButton } from '../../ui/commands/CommandButton'
import { Keys } from '../../ui/commands/Keys'
import { Button } from '../../ui/controls/Button'
import { PromptDialog } from '../../ui/controls/PromptDialog'
import { applyToGold } from './adjudication-queue'
import { t, titleOf } from './messages'
import { type Marks, VersionView } from './VersionView'

interface Props {
  readonly passage: Passage
  onStep(by: number): void
  onSettle(start: number): void
}

const KEYED_VERSIONS = 9
const group = 'review'

/** Which words to highlight, by their offsets in the text. */
function marksOf(
  passage: Passage,
  places: readonly string[][],
  differences: readonly Difference[],
  current: Difference,
): Marks {
  if (current.kind === 'words') {
    const versions = versionsToAdjudicate(passage).map(([, sentences]) => wordKeysOf(sentences))
    const isCommon = (place: string, first: boolean): boolean =>
      versions.every((version) =>
        version.some((sentence) => (first ? sentence[0] === place : sentence.indexOf(place) > 0)),
      )
    const differing = versions.flat().flatMap((sentence) => sentence.filter((place, at) => !isCommon(place, at === 0)))
    return new Map(differing.map((place) => [place, 'current']))
  }
  const later = differences.filter(({ chosen, kind }) => chosen === undefined && kind !== 'tree')
  const placed = ({ sentence, start, end }: Difference): string[] => places[sentence].slice(start, end)
  return new Map([
    ...later.flatMap(placed).map((place) => [place, 'later'] as const),
    ...placed(current).map((place) => [place, 'current'] as const),
  ])
}

function askForValue({ kind }: Difference, choose: (text: string) => void): void {
  const isTag = kind !== 'lemma'
  showDialog(
    <PromptDialog
      title={t('otherValue')}
      label={t(`kind-${kind}`)}
      initial=""
      action={t('take')}
      onSubmit={(text) => {
        if (!isTag || !/\s/.test(text)) return void choose(text)
        const { en, es } = t.both('noSpaces')
        return refuse(en, es)
      }}
    />,
  )
}

/** One passage's versions side by side. The last choice writes it to the gold version. */
export function AdjudicationView({ passage, onStep, onSettle }: Props): ReactNode {
  const { tagset } = useProject()
  const [choices, setChoices] = useState<AdjudicationChoices>(new Map())
  const versions = useMemo(() => versionsToAdjudicate(passage), [passage])
  const verdict = useMemo(() => adjudicate(passage, choices), [passage, choices])
  const { differences } = verdict
  const current = differences.find(({ chosen }) => chosen === undefined)

  const { choose, textOf, commands } = useMemo(() => {
    const choose = (text: string | undefined): void => {
      if (!current || text === undefined) return
      const made = new Map(choices).set(current.key, text)
      const next = adjudicate(passage, made)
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
        available: () => ['tag', 'fullTag', 'lemma'].includes(current?.kind ?? ''),
        run: () => current && askForValue(current, choose),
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
  }, [passage, versions, choices, current, onStep, onSettle])
  useCommands(commands)
  if (!current) return null

  const [other, back, previous, next] = commands
  const marks = marksOf(passage, wordKeysOf(verdict.sentences), differences, current)
  const words = verdict.sentences[current.sentence].tokens
    .slice(current.start, current.end)
    .map(({ form }) => form)
    .join(' ')
  const answerOf = (name: string, sentences: Passage['gold']): ReactNode => {
    const text = textOf(name)
    if (text === undefined) return t('noSay')
    if (current.kind === 'words')
      return t('cutInto', { words: sentences.flatMap(({ tokens }) => tokens).length, count: sentences.length })
    const meaning = current.kind === 'tag' && tagset.tags.find((tag) => tag.name === text)?.meaning
    return (
      <>
        <bdi className="answer">{text}</bdi> {meaning && <span className="hint">{say(meaning)}</span>}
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
          <h2 className="clipped">{t(`ask-${current.kind}`, { words })}</h2>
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
              <VersionView sentences={sentences} marks={marks} kind={current.kind} />
            </div>
          </div>
        ))}
      </div>
    </section>
  )
}
