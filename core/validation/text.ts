// The text against the words, multiword tokens, and MISC.
import { commentOf } from '../corpus/layers/sentence-field'
import type { Sentence } from '../corpus/sentence'
import { wordsAndSpacing } from '../io/formats/conllu/read'
import type { Report } from './problem'

/** The attributes of MISC that the format defines, none of which may be given twice. */
const SINGLE_ATTRIBUTE = /^(?:SpaceAfter|Lang|L?Translit|Gloss|LId|LDeriv)$/

/** The first word at which the text and the rows part. */
function firstMismatch({ tokens, multiwords }: Sentence, text: string): number {
  let at = 0
  for (let word = 0; word < tokens.length; word++) {
    const multiword = multiwords?.find(({ start }) => start === word)
    const [first, form] = [word, multiword?.form ?? tokens[word].surface ?? tokens[word].form]
    if (multiword) word = multiword.end - 1
    if (!text.startsWith(form, at)) return first
    const end = (at += form.length)
    while (/\s/.test(text.charAt(at))) at++
    if (at > end !== !!tokens[word].after) return first
  }
  return tokens.length - 1
}

function checkMisc(misc: string | undefined, word: number, report: Report): void {
  const items = misc?.split('|') ?? []
  const keys = items.map((item) => item.split('=', 1)[0])
  const repeated = keys.find((key, at) => SINGLE_ATTRIBUTE.test(key) && keys.indexOf(key) < at)
  if (repeated) report('repeated-misc', word, `MISC gives ${repeated} twice.`, `MISC incluye ${repeated} dos veces.`)
  if (items.some((item) => item.startsWith('SpaceAfter=') && item !== 'SpaceAfter=No'))
    report('space-after', word, 'The only value of SpaceAfter is No.', 'El único valor de SpaceAfter es No.')
}

export function checkText(sentence: Sentence, report: Report): void {
  const { tokens, multiwords = [], comments = [], wordsAsRead } = sentence
  // Once the words are edited, `# text` is written anew from them.
  if (wordsAsRead !== undefined && wordsAsRead === wordsAndSpacing(tokens))
    report(
      'text-mismatch',
      firstMismatch(sentence, commentOf(comments, 'text') ?? ''),
      'From here on, the words and their spacing do not match “# text”.',
      'A partir de aquí, las palabras y sus espacios no coinciden con «# text».',
    )
  tokens.forEach(({ form, lemma, columns }, word) => {
    if ([form, lemma?.value ?? ''].some((text) => /^\s|\s$|\s\s/.test(text)))
      report(
        'stray-space',
        word,
        'The form or the lemma has a space at its edge, or two in a row.',
        'La forma o el lema tiene un espacio en un extremo, o dos seguidos.',
      )
    checkMisc(columns?.misc, word, report)
  })
  for (const { start, form, columns = {} } of multiwords) {
    checkMisc(columns.misc, start, report)
    const filled = Object.keys(columns)
      .find((name) => name !== 'misc' && !(name === 'feats' && columns[name] === 'Typo=Yes'))
      ?.toUpperCase()
    if (filled)
      report(
        'multiword-columns',
        start,
        `${filled} belongs on the words of “${form}”, not on the multiword token.`,
        `${filled} va en las palabras de «${form}», no en la contracción.`,
      )
  }
}
