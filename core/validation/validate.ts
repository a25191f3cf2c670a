// Levels 1 to 3 of UD's validation, which hold for every language. Rows that cannot be read are refused by the reader.
import { commentOf } from '../corpus/layers/sentence-field'
import type { Sentence } from '../corpus/sentence'
import { areUniversalRelations, areUniversalTags, type Conventions } from './conventions'
import { checkEnhanced } from './enhanced'
import { checkExpressions } from './expressions'
import { checkMorphology } from './morphology'
import type { Problem, Report } from './problem'
import { checkPunctuation } from './punctuation'
import { checkRelations } from './relations'
import { checkText } from './text'
import { checkTree } from './tree'
import { readWords } from './words'

function collect(check: (report: Report) => void): Problem[] {
  const problems: Problem[] = []
  check((rule, word, en, es) => problems.push({ rule, word, message: { en, es } }))
  return problems.sort((a, b) => a.word - b.word)
}

function checkSentence(sentence: Sentence, conventions: Conventions, report: Report): void {
  const words = readWords(sentence, conventions)
  checkText(sentence, report)
  for (const word of words) checkMorphology(word, sentence.tokens[word.index], report)
  if (!conventions.hasDependencies) return
  const isTree = checkTree(words, report)
  checkEnhanced(sentence, conventions, report)
  if (!conventions.hasUniversalRelations) return
  checkRelations(words, report)
  checkExpressions(words, sentence.tokens, report)
  if (isTree) checkPunctuation(words, report)
}

/** In the order of the words. A value that is still missing is no problem while annotating. */
export function validateSentence(sentence: Sentence, conventions: Conventions): Problem[] {
  return collect((report) => checkSentence(sentence, conventions, report))
}

/** A finished file also needs ids and texts, and a value for every word in each required column that it uses. */
export function validateFile(sentences: readonly Sentence[]): Problem[][] {
  const tokens = sentences.flatMap((sentence) => sentence.tokens)
  const tags = tokens.flatMap(({ tag }) => tag?.value ?? [])
  const conventions = {
    hasDependencies: tokens.some(({ columns }) => columns?.head),
    hasUniversalTags: areUniversalTags(tags),
    hasUniversalRelations: areUniversalRelations(tokens.flatMap(({ columns }) => columns?.deprel ?? [])),
  }
  const ids = new Set<string>()
  return sentences.map((sentence) =>
    collect((report) => {
      const [id, text] = ['sent_id', 'text'].map((key) => commentOf(sentence.comments ?? [], key))
      if (!id) report('sentence-id', 0, 'The sentence has no “# sent_id”.', 'La oración no tiene «# sent_id».')
      else if (ids.has(id) || /\s/.test(id))
        report(
          'sentence-id',
          0,
          `The id “${id}” should be unique and have no spaces.`,
          `El id «${id}» debe ser único y no llevar espacios.`,
        )
      if (id) ids.add(id)
      if (!text) report('missing-text', 0, 'The sentence has no “# text”.', 'La oración no tiene «# text».')
      sentence.tokens.forEach(({ tag, columns }, word) => {
        if (tags.length > 0 && !tag)
          report('missing-tag', word, 'The word has no tag.', 'La palabra no tiene etiqueta.')
        if (conventions.hasDependencies && !(columns?.head && columns.deprel))
          report(
            'missing-head',
            word,
            'The word has no head or no relation.',
            'La palabra no tiene núcleo o no tiene relación.',
          )
      })
      checkSentence(sentence, conventions, report)
    }),
  )
}
