// TEI P5 whose words are marked with `<w>` and `<pc>`.
import { excerpt } from '../../../base/errors'
import { withSentenceField } from '../../../corpus/layers/sentence-field'
import { withSpans } from '../../../corpus/layers/spans'
import type { Multiword, Sentence, Token } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import { LIMITS } from '../../limits'
import { fitSpans } from '../fit-spans'
import type { Format, ReadContext } from '../format'
import { Omissions } from '../omissions'
import { childElements, cleanValue, rootName, type XmlElement, type XmlHandler, xmlReader } from './elements'
import {
  ALTERNATIVES,
  ASIDES,
  chosenReading,
  formOf,
  innerWords,
  isWord,
  READ_ATTRIBUTES,
  tagAttributeOf,
  tokenOf,
} from './tei-words'

/** Elements that end a sentence where there is no `<s>`. */
const BLOCKS = /^(?:p|ab|u|head|lg|div\d?|item|cell|sp|speaker|stage|text|body|front|back|opener|closer)$/
const NAMES = new Map(
  Object.entries({ name: 'MISC', persName: 'PER', placeName: 'LOC', geogName: 'LOC', orgName: 'ORG' }),
)
const STOP = /^[.!?…。！？؟।]+$/
const CLOSING = /^[\p{Pe}\p{Pf}]+$/u

class TeiReader implements XmlHandler {
  private readonly omissions = new Omissions()
  /** What shows that there is a space between two words. */
  private readonly spacing: 'join' | 'c' | 'text'
  private hasNames: boolean
  private hasWords = false
  private tokens: Token[] = []
  private multiwords: Multiword[] = []
  private names: LabelledSpan[] = []
  /** The lines of the sentence's start and of its first `<w>` or `<pc>`, or 0. */
  private first = 0
  private firstWord = 0
  private isSpaced = false
  private joinsRight = false
  private isAfterStop = false
  /** Above 0 inside a sentence or a name, where a full stop ends nothing. */
  private unbroken = 0

  constructor(private readonly context: ReadContext) {
    const sample = context.sample.join('\n')
    const body = sample.slice(sample.indexOf('</teiHeader>') + 1)
    const showsSpaces = /<\/(?:w|pc)>\s/.test(body) && !/\sjoin=/.test(body)
    this.spacing = /<c(?: [^<>]*)?> <\/c>/.test(body) ? 'c' : showsSpaces ? 'text' : 'join'
    this.hasNames = /<(?:name|(?:pers|place|geog|org)Name)\b[^<>]*>\s*<w\b/.test(body)
  }

  open(element: XmlElement): 'gather' | 'skip' | 'enter' {
    const { name } = element
    if (name === 'teiHeader' || this.isAside(element)) return 'skip'
    if (BLOCKS.test(name)) this.endSentence()
    return isWord(element) || name === 's' || name === 'c' || ALTERNATIVES.has(name) || NAMES.has(name)
      ? 'gather'
      : 'enter'
  }

  close(name: string): void {
    if (BLOCKS.test(name)) this.endSentence()
  }

  /** Text outside `<w>`, often punctuation, becomes words with no annotation. */
  text(text: string, line: number): void {
    for (const piece of text.match(/[ \t\r\n]+|[^ \t\r\n]+/g) ?? []) {
      if (cleanValue(piece)) this.addToken({ form: cleanValue(piece), after: ' ' }, line)
      else this.isSpaced ||= this.spacing === 'text'
    }
  }

  gathered(element: XmlElement): void {
    const { name, attributes, line } = element
    if (this.isAside(element)) return
    if (isWord(element)) return this.addWord(element)
    if (name === 'c' && !formOf(element)) return void (this.isSpaced = true)
    if (ALTERNATIVES.has(name)) {
      const reading = chosenReading(element)
      this.omissions.add(line, `only one reading of <${name}> is kept`, `solo se conserva una lectura de <${name}>`)
      return reading && this.gathered(reading)
    }
    const isSentence = name === 's' && !this.unbroken
    const label = NAMES.get(name)
    if (isSentence || (label && this.isAfterStop)) this.endSentence()
    if (isSentence) this.first = line
    const [start, step] = [this.tokens.length, isSentence || label ? 1 : 0]
    this.unbroken += step
    for (const child of element.children) {
      if (typeof child === 'string') this.text(child, line)
      else this.gathered(child)
    }
    this.unbroken -= step
    if (label && this.tokens.length > start)
      this.names.push({
        label: (name === 'name' && cleanValue(attributes.type)) || label,
        start,
        end: this.tokens.length,
      })
    if (isSentence) this.endSentence(element)
  }

  end(): void {
    this.endSentence()
    if (this.hasWords) return this.omissions.report(this.context)
    this.context.reject(
      1,
      'this TEI has no <w>, so its words are not marked; save it as plain text',
      'este TEI no tiene ningún <w>, así que sus palabras no están marcadas; guárdalo como texto sin formato',
    )
  }

  private isAside({ name, line }: XmlElement): boolean {
    if (ASIDES.has(name)) this.omissions.add(line, `<${name}> is left out`, `se omite <${name}>`)
    return ASIDES.has(name)
  }

  private addWord(element: XmlElement): void {
    const { line, attributes } = element
    const [written, inner] = [formOf(element), innerWords(element)]
    const [only, ...others] = childElements(element).filter(isWord)
    const words = inner.length > 0 ? inner : [only && others.length === 0 && !tagAttributeOf(element) ? only : element]
    const tokens = words.flatMap((word) => {
      const isRead = (key: string): boolean => READ_ATTRIBUTES.has(key) || key === tagAttributeOf(word)
      for (const key of Object.keys(word.attributes).filter((one) => !isRead(one)))
        this.omissions.add(line, `the attribute ${excerpt(key)} is left out`, `se omite el atributo ${excerpt(key)}`)
      const form = (inner.length > 0 ? formOf(word) : written) || cleanValue(word.attributes.norm)
      if (!form) this.omissions.add(line, 'a word with no text is left out', 'se omite una palabra sin texto')
      return form ? tokenOf(word, form, this.context) : []
    })
    if (tokens.length === 0) return
    this.addToken(tokens[0], line, attributes.join)
    this.firstWord ||= line
    if (tokens.length === 1) return
    const start = this.tokens.length - 1
    for (const token of tokens.slice(1)) this.tokens.push(token)
    if (written) this.multiwords.push({ start, end: this.tokens.length, form: written })
  }

  private addToken(token: Token, line: number, join = ''): void {
    const isJoined = this.joinsRight || /^(?:left|both)$/.test(join) || (this.spacing !== 'join' && !this.isSpaced)
    const closes = CLOSING.test(token.form) || (isJoined && /^["']$/.test(token.form))
    const isStop = STOP.test(token.form)
    if (this.isAfterStop && !closes && !isStop) this.endSentence()
    const last = this.tokens.length - 1
    if (isJoined && last >= 0) this.tokens[last] = { ...this.tokens[last], after: '' }
    // One word past the limit is enough for the sentence to be refused.
    if (last < LIMITS.sentenceWords) this.tokens.push(token)
    this.first ||= line
    this.isAfterStop = !this.unbroken && (isStop || (this.isAfterStop && closes))
    this.joinsRight = /^(?:right|both)$/.test(join)
    this.isSpaced = false
  }

  private endSentence(marked?: XmlElement): void {
    const { tokens, multiwords, names, first, context } = this
    if (this.firstWord) {
      this.hasWords = true
      this.hasNames ||= names.length > 0
      let sentence: Sentence = { id: '', tokens, ...(multiwords.length > 0 && { multiwords }) }
      if (this.hasNames) sentence = withSpans(sentence, 'spans:NER', fitSpans(names.toReversed(), true), context.origin)
      context.accept(withSentenceField(sentence, 'sentence:sent_id', marked?.attributes['xml:id']), first)
      if (!marked) {
        this.omissions.add(
          first,
          'words outside <s> are split into sentences at full stops and paragraphs',
          'las palabras que no están en un <s> se dividen en oraciones por los puntos y los párrafos',
        )
      }
    } else if (tokens.length > 0) {
      this.omissions.add(first, 'text with no <w> is left out', 'se omite el texto sin <w>')
    }
    ;[this.tokens, this.multiwords, this.names, this.first, this.firstWord, this.isAfterStop] = [
      [],
      [],
      [],
      0,
      0,
      false,
    ]
  }
}

export const tei: Format = {
  name: 'tei',
  title: { en: 'TEI with <w>', es: 'TEI con <w>' },
  extensions: ['xml', 'tei'],
  recognises: (lines) => /^(?:TEI(?:\.2)?|teiCorpus)$/.test(rootName(lines) ?? ''),
  read: (context) => xmlReader(new TeiReader(context)),
  keeps: () => [],
}
