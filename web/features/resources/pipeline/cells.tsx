// What each step shows under one word.
import { type ReactNode, useState } from 'react'
import { Button as AriaButton, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components'
import { releaseField } from '../../../../core/corpus/field-edits'
import { setFieldAndReopen } from '../../../../core/corpus/retag'
import type { Sentence } from '../../../../core/corpus/sentence'
import { describeFullTag, shortFormOf } from '../../../../core/corpus/tagsets'
import { mergeTokens } from '../../../../core/corpus/token-edits'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import { say } from '../../../lib/i18n/messages'
import { formatPercent } from '../../../lib/i18n/numbers'
import { useShown } from '../../../models/suggestions'
import { currentProject, useProject } from '../../../project/corpus'
import { moveToWord } from '../../../project/cursor'
import { isAvailable, runCommand } from '../../../ui/commands/command'
import { Button } from '../../../ui/controls/Button'
import { reviseSentence } from '../../../workspace/open-sentence'
import { SEGMENTATION_COMMANDS } from '../../../workspace/segmentation-commands'
import { classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { nameOfRule, ruleTexts } from '../disambiguation/rule-text'
import type { Trace } from '../disambiguation/use-trace'
import { chooseReading, INSIDE, OUTSIDE, setChunkRole } from './corrections'
import { t } from './messages'

export interface CellProps {
  readonly sentence: Sentence
  readonly word: number
  readonly trace?: Trace
}

const READINGS_SHOWN = 3
const RELEASE = ' release'

export function TokenCell({ sentence, word }: CellProps): ReactNode {
  const { form } = sentence.tokens[word]
  return (
    <MenuTrigger onOpenChange={(isOpen) => isOpen && moveToWord(word)}>
      <AriaButton className="pipeline-word" aria-label={t('correctWord', { word: form })}>
        <bdi>{form}</bdi>
      </AriaButton>
      <Popover className="popover" placement="bottom start">
        <Menu className="menu">
          {SEGMENTATION_COMMANDS.map((command) => (
            <MenuItem
              key={command.id}
              className="menu-item"
              isDisabled={!isAvailable(command)}
              onAction={() => void runCommand(command)}
            >
              {say(command.title)}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  )
}

/** A word's readings. Pressing a reading pins it. */
function Readings({
  sentence,
  word,
  readings,
  removed = [],
}: CellProps & { readings: readonly Reading[]; removed?: readonly Reading[] }): ReactNode {
  const { tagset } = useProject()
  const [showsAll, setShowsAll] = useState(false)
  const all = [...readings, ...removed]
  const shown = showsAll || all.length <= READINGS_SHOWN + 1 ? all : all.slice(0, READINGS_SHOWN)
  return (
    <>
      {shown.map((reading, index) => {
        const meaning = describeFullTag(tagset, reading.tag)
        const Text = index < readings.length ? 'span' : 'del'
        return (
          <button
            key={index}
            type="button"
            className="pipeline-reading"
            title={meaning && say(meaning)}
            aria-label={t('choose', { reading: `${reading.lemma} ${reading.tag}`, word: sentence.tokens[word].form })}
            onClick={() => chooseReading(word, reading)}
          >
            <Text>
              <bdi className="label" data-class={classOfTag(tagset, shortFormOf(tagset, reading.tag))}>
                {reading.tag}
              </bdi>{' '}
              <bdi>{reading.lemma}</bdi>
            </Text>
          </button>
        )
      })}
      {shown.length < all.length && (
        <Button look="link" onPress={() => setShowsAll(true)}>
          {t('more', { count: all.length - shown.length })}
        </Button>
      )}
    </>
  )
}

export function MorphologyCell(props: CellProps): ReactNode {
  return <Readings {...props} readings={props.trace?.readings[props.word] ?? []} />
}

export function RulesCell(props: CellProps): ReactNode {
  const { sentence, word, trace } = props
  const textOf = ruleTexts(useProject())
  const { readings = [], firings = [] } = trace?.cohorts[word] ?? {}
  const unit = trace?.joined.find(({ start }) => start === word)
  const join = t.both('joinWords', { words: unit?.cohort.form ?? '' })
  return (
    <>
      {firings.length === 0 && trace && <span className="hint">{t('untouched', { count: readings.length })}</span>}
      {firings.length > 0 && (
        <Readings {...props} readings={readings} removed={firings.flatMap(({ removed }) => removed)} />
      )}
      {[...new Set([...firings, ...(unit?.cohort.firings ?? [])].map(({ rule }) => rule))].map((rule, index) => (
        <span key={index} className="pipeline-rule" title={textOf(rule)}>
          {nameOfRule(rule)}
        </span>
      ))}
      {unit && (
        <div className="pipeline-unit">
          <i>{unit.cohort.readings[0].lemma}</i> <b className="label">{unit.cohort.readings[0].tag}</b>{' '}
          <Button
            look="link"
            aria-label={say(join)}
            onPress={() => reviseSentence(join, mergeTokens(sentence, unit.start, unit.end))}
          >
            {t('join')}
          </Button>
        </div>
      )}
    </>
  )
}

export function TagCell({ sentence, word }: CellProps): ReactNode {
  const { tagset } = useProject()
  const candidates = useShown((shown) => shown.layers?.tags?.candidates?.[word])
  const { form, tag } = sentence.tokens[word]
  const probability = candidates?.find((candidate) => candidate.tag === tag?.value)?.probability
  const names = new Set([
    ...(tag ? [tag.value] : []),
    ...(candidates ?? []).map((one) => one.tag),
    ...tagset.tags.map(({ name }) => name),
  ])
  const choose = (value: string): unknown =>
    value === RELEASE
      ? reviseSentence(t.both('release'), releaseField(sentence, 'tags', word))
      : reviseSentence(
          t.both('tagSet', { word: form, tag: value }),
          setFieldAndReopen(currentProject(), sentence, { id: 'tags' }, word, value),
        )
  return (
    <>
      <select
        className="label"
        data-class={classOfTag(tagset, tag?.value)}
        aria-label={t('tagOf', { word: form })}
        value={tag?.value ?? ''}
        onChange={(event) => choose(event.target.value)}
      >
        {!tag && <option value="">–</option>}
        {[...names].map((name) => (
          <option key={name}>{name}</option>
        ))}
        {tag?.origin === 'person' && !sentence.approved?.tags && <option value={RELEASE}>{t('release')}</option>}
      </select>
      <p className="hint">
        {tag?.origin === 'person' ? t('yours') : probability !== undefined && formatPercent(probability)}
      </p>
    </>
  )
}

export function ChunkCell({ sentence: { tokens, chunks = [] }, word }: CellProps): ReactNode {
  const { tagset } = useProject()
  const chunk = chunks.find(({ start, end }) => start <= word && word < end)
  const labels = new Set([...tagset.chunks.map(({ name }) => name), ...(chunk ? [chunk.label] : [])])
  return (
    <div
      className="pipeline-chunk"
      data-class={chunk && classOfPhrase(chunk.label)}
      data-opens={chunk?.start === word || undefined}
      data-closes={chunk?.end === word + 1 || undefined}
    >
      <select
        className={chunk?.start === word ? 'label' : 'hint'}
        aria-label={t('chunkOf', { word: tokens[word].form })}
        value={!chunk ? OUTSIDE : chunk.start === word ? chunk.label : INSIDE}
        onChange={(event) => setChunkRole(word, event.target.value)}
      >
        <option value={OUTSIDE}>{t('outside')}</option>
        {chunks.some(({ start, end }) => start < word && word <= end) && <option value={INSIDE}>{t('inside')}</option>}
        {[...labels].map((label) => (
          <option key={label}>{label}</option>
        ))}
      </select>
    </div>
  )
}
