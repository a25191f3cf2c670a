import { type ReactNode, useMemo } from 'react'
import type { Sentence } from '../../../../core/corpus/sentence'
import { say } from '../../../lib/i18n/messages'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { SelectField } from '../../../ui/controls/fields'
import { wordsIn } from '../../../workspace/open-sentence'
import { t } from './messages'

interface Props {
  readonly name: string
  readonly words: readonly string[]
  readonly tag?: string
  onTag(tag: string): void
}

interface Contexts {
  readonly before: string[]
  readonly after: string[]
  readonly examples: { readonly sentence: Sentence; readonly word: number }[]
}

const [WORDS_SHOWN, NEIGHBOURS_SHOWN, EXAMPLES, SENTENCES_READ] = [60, 8, 5, 5000]

function contextsOf(words: readonly string[], sentences: readonly Sentence[]): Contexts {
  const members = new Set(words)
  const sides = [new Map<string, number>(), new Map<string, number>()]
  const examples = new Map<string, Contexts['examples'][number]>()
  for (const sentence of sentences.slice(0, SENTENCES_READ)) {
    sentence.tokens.forEach(({ form }, word) => {
      if (!members.has(form)) return
      if (examples.size < EXAMPLES && !examples.has(form)) examples.set(form, { sentence, word })
      sides.forEach((counts, side) => {
        const neighbour = sentence.tokens[word + 2 * side - 1]?.form
        if (neighbour) counts.set(neighbour, (counts.get(neighbour) ?? 0) + 1)
      })
    })
  }
  const [before, after] = sides.map((counts) =>
    [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, NEIGHBOURS_SHOWN)
      .map(([form]) => form),
  )
  return { before, after, examples: [...examples.values()] }
}

function Words({ title, words }: { title: string; words: readonly string[] }): ReactNode {
  return (
    words.length > 0 && (
      <div>
        <h3 className="eyebrow">{title}</h3>
        <p className="prose class-words">
          {words.map((word) => (
            <bdi key={word}>{word}</bdi>
          ))}
        </p>
      </div>
    )
  )
}

export function ClassDetails({ name, words, tag = '', onTag }: Props): ReactNode {
  const { tags } = useProject().tagset
  const sentences = useCorpus(sentencesOf)
  const { before, after, examples } = useMemo(() => contextsOf(words, sentences), [words, sentences])
  const choices = tags.map((one) => ({
    value: one.name,
    title: one.meaning ? `${one.name} · ${say(one.meaning)}` : one.name,
  }))
  return (
    <section className="card stack class-details" aria-label={t('class', { name })}>
      <SelectField
        label={t('tag')}
        hint={tags.length === 0 && t('noTags')}
        value={tag}
        choices={[{ value: '', title: t('noTag') }, ...choices]}
        onChange={onTag}
      />
      <Words title={t('size', { count: words.length })} words={words.slice(0, WORDS_SHOWN)} />
      <Words title={t('before')} words={before} />
      <Words title={t('after')} words={after} />
      {examples.length > 0 && (
        <div className="elsewhere">
          <h3 className="eyebrow">{t('examples')}</h3>
          {examples.map(({ sentence, word }) => (
            <button
              key={`${sentence.id} ${word}`}
              className="example clipped"
              dir="auto"
              onClick={() => revealSentence(sentence.id, word)}
            >
              {wordsIn(sentence, { start: Math.max(0, word - 3), end: word })} <b>{sentence.tokens[word].form}</b>{' '}
              {wordsIn(sentence, { start: word + 1, end: word + 7 })}
            </button>
          ))}
        </div>
      )}
    </section>
  )
}
