// AnCora's XML (Taulé, Martí and Recasens 2008): an element for each phrase, and one with `wd` for each word.
import { SaxesParser } from 'saxes'
import { normalised } from '../../../base/combining-marks'
import { excerpt, InputError } from '../../../base/errors'
import type { Token } from '../../../corpus/sentence'
import type { TreeNode } from '../../../corpus/tree'
import { LIMITS, TOO_DEEP, TOO_MANY_TRACES, TOO_MANY_WORDS } from '../../limits'
import { onOneLine } from '../../lines'
import type { Format, LineReader, ReadContext, Writable } from '../format'

type Attributes = Readonly<Record<string, string | undefined>>

/** Attributes that are not lost: they are read, or are implied by the full tag or the phrase label. */
const KEPT_ATTRIBUTES = new Set(
  'wd lem pos func elliptic gen num person mood tense postype punct punctenclose case possessornum polite contracted'.split(
    ' ',
  ),
)

const clean = (value: string | undefined): string => normalised(onOneLine(value ?? '').trim())

class AncoraReader implements LineReader {
  // As a fragment, several files joined into one are well formed too.
  private readonly parser = new SaxesParser({ xmlns: false, fragment: true, position: false })
  /** The open elements of the sentence. A word has no label. */
  private readonly open: { label?: string; elliptic: boolean; children: TreeNode[] }[] = []
  private readonly ignored = new Set<string>()
  private tokens: Token[] = []
  private fault?: readonly [line: number, en: string, es: string]
  private depth = 0
  private traces = 0
  private line = 1
  private first = 1
  private hasSentences = false

  constructor(private readonly context: ReadContext) {
    this.parser.on('opentag', ({ name, attributes }) => this.openElement(name, attributes))
    this.parser.on('closetag', ({ name }) => this.closeElement(name))
    this.parser.on('error', ({ message }) => {
      const detail = excerpt(message.replace(/\.$/, ''))
      this.stop(
        `the XML is not well formed, so reading stopped: ${detail}`,
        `el XML está mal formado y la lectura se detuvo: ${detail}`,
      )
    })
  }

  read(text: string, line: number): void {
    this.line = line
    this.parser.write(`${text.replace(/<\?xml [^<>]*>|<!DOCTYPE [^<>[]*>/g, '')}\n`)
  }

  end(): void {
    const isBlank = this.context.sample.every((line) => !line.trim())
    this.parser.close()
    if (!this.hasSentences && !isBlank) {
      this.context.reject(
        1,
        'this is not AnCora XML, as it has no <sentence>; the other XML that Glosa reads is TEI and TIGER-XML',
        'no es XML de AnCora, pues no tiene ningún <sentence>; Glosa también lee TEI y TIGER-XML',
      )
    }
    const names = [...this.ignored].sort().join(', ')
    if (names) this.context.remark(`these attributes are left out: ${names}`, `se omiten estos atributos: ${names}`)
  }

  private stop(en: string, es: string): never {
    throw new InputError({ line: this.line, cause: { en, es } })
  }

  private openElement(name: string, attributes: Attributes): void {
    if (++this.depth > LIMITS.treeDepth) this.stop(...TOO_DEEP)
    if (!this.open.length) {
      if (name !== 'sentence') return
      ;[this.tokens, this.fault, this.first, this.hasSentences] = [[], undefined, this.line, true]
      this.traces = 0
    }
    for (const key in attributes) if (!KEPT_ATTRIBUTES.has(key) && this.ignored.size < 30) this.ignored.add(key)
    const role = clean(attributes.func).toUpperCase()
    const isWord = attributes.wd !== undefined && this.open.length > 0
    this.open.push({
      label: isWord ? undefined : role ? `${name}-${role}` : name,
      elliptic: attributes.elliptic === 'yes',
      children: isWord ? this.leafOf(name, attributes) : [],
    })
  }

  private leafOf(name: string, { wd, lem, pos }: Attributes): TreeNode[] {
    const { decide } = this.context
    const [form, lemma] = [clean(wd), clean(lem)]
    if (!form) this.fault ??= [this.line, 'the word is empty', 'la palabra está vacía']
    if (this.tokens.length === LIMITS.sentenceWords) this.fault ??= [this.first, ...TOO_MANY_WORDS]
    if (this.fault) return []
    // Numbers and dates have no `pos`, only the letter of their class.
    const token: Writable<Token> = { form, after: ' ', tag: decide(clean(pos) || name) }
    if (lemma) token.lemma = decide(lemma)
    return [{ kind: 'word', index: this.tokens.push(token) - 1 }]
  }

  private closeElement(name: string): void {
    this.depth--
    const element = this.open.pop()
    if (!element) return
    const { label, elliptic, children } = element
    if (label && elliptic && !children.length && ++this.traces > LIMITS.sentenceTraces)
      this.fault ??= [this.first, ...TOO_MANY_TRACES]
    const nodes: TreeNode[] =
      label && children.length
        ? [{ kind: 'phrase', label, children, origin: this.context.origin }]
        : label && elliptic && !this.fault
          ? [{ kind: 'empty', tag: label.replace(name, `${name}.e`), form: '*0*' }]
          : children
    if (this.open.length) return void this.open[this.open.length - 1].children.push(...nodes)
    if (this.fault) this.context.reject(...this.fault)
    else if (this.tokens.length) this.context.accept({ tokens: this.tokens, tree: { forest: nodes } }, this.first)
    else this.context.reject(this.first, 'the sentence has no words', 'la oración no tiene palabras')
  }
}

export const ancora: Format = {
  name: 'ancora',
  title: { en: 'AnCora XML', es: 'XML de AnCora' },
  extensions: ['xml'],
  // Any other XML gets a clear refusal here, instead of being split into words.
  recognises: ([first = '']) => /^[ \t]*<(?:\?xml |article[ >]|sentence[ >])/.test(first),
  read: (context) => new AncoraReader(context),
  keeps: () => [],
}
