import type { Bilingual } from '../corpus/problem'
import { hasLayer, isApproved, LAYERS, type Sentence, type Token } from '../corpus/sentence'
import { unseenLayers } from '../corpus/unseen'
import { commentOf } from './conllu/attributes'
import { withFullTags } from './fit-tags'
import type { Format, WriteOptions } from './format'

interface Kind extends Bilingual {
  isIn(sentence: Sentence): boolean
}

const kind = (en: string, es: string, isIn: (sentence: Sentence) => unknown): Kind => ({
  en,
  es,
  isIn: (sentence) => Boolean(isIn(sentence)),
})
const anyToken =
  (test: (token: Token) => unknown) =>
  ({ tokens }: Sentence): boolean =>
    tokens.some(test)
const hasColumn = (numbered: boolean): ((sentence: Sentence) => boolean) =>
  anyToken(({ columns }) => columns && Object.keys(columns).some((name) => name.startsWith('column') === numbered))

export const DOCUMENT_NAMES = kind('document names', 'los nombres de los documentos', (sentence) => sentence.document)

const UNSEEN_MARK: Bilingual = {
  en: 'the mark on what was accepted unseen, which will pass for gold',
  es: 'la marca de lo aceptado sin leer, que pasará por anotación revisada',
}

const CONTENT = {
  tags: kind(
    'tags',
    'las etiquetas',
    anyToken((token) => token.tag),
  ),
  fullTags: kind(
    'full positional tags',
    'las etiquetas posicionales completas',
    anyToken((token) => token.fullTag),
  ),
  lemmas: kind(
    'lemmas',
    'los lemas',
    anyToken((token) => token.lemma),
  ),
  chunks: kind('chunks', 'los sintagmas', (sentence) => sentence.chunks),
  tree: kind('trees', 'los árboles', (sentence) => sentence.tree),
  conlluColumns: kind(
    'the other CoNLL-U columns (features, dependencies…)',
    'las demás columnas de CoNLL-U (rasgos, dependencias…)',
    hasColumn(false),
  ),
  numberedColumns: kind('extra columns', 'las columnas adicionales', hasColumn(true)),
  multiwords: kind(
    'the written form of contractions',
    'la forma escrita de las contracciones',
    (sentence) => sentence.multiwords?.length,
  ),
  emptyNodes: kind('empty nodes', 'los nodos vacíos', (sentence) => sentence.emptyNodes?.length),
  comments: kind('comments', 'los comentarios', (sentence) => sentence.comments?.length),
  documents: DOCUMENT_NAMES,
  notes: kind('notes', 'las notas', ({ note, tokens }) => note ?? tokens.some((token) => token.note)),
  spacing: kind('the original spacing', 'el espaciado original', ({ tokens }) =>
    tokens.some(({ after, surface }, index) => surface ?? (after !== ' ' && index < tokens.length - 1)),
  ),
  innerSpaces: kind(
    'spaces inside words and tags, which become “_”',
    'los espacios dentro de palabras y etiquetas, que pasan a ser «_»',
    anyToken(({ form, tag }) => form.includes(' ') || tag?.value.includes(' ')),
  ),
  slashesInTags: kind(
    'slashes inside tags, which become “|”',
    'las barras dentro de las etiquetas, que pasan a ser «|»',
    anyToken(({ tag }) => tag?.value.includes('/')),
  ),
  status: kind(
    'the difference between approved and suggested annotation',
    'la diferencia entre anotación aprobada y sugerida',
    (sentence) => LAYERS.some((layer) => hasLayer(sentence, layer) && !isApproved(sentence, layer)),
  ),
}

/** The kinds of thing that a sentence may hold and a format may drop. */
export type Content = keyof typeof CONTENT
const ALL = Object.keys(CONTENT) as Content[]

/** Gathers, sentence by sentence, what an export drops. */
export class Losses {
  private readonly lost = new Set<Content>()
  private readonly peculiar = new Map<string, Bilingual>()

  constructor(
    private readonly format: Format,
    private readonly options: WriteOptions,
  ) {}

  add(given: Sentence): void {
    const sentence = this.options.fullTags ? withFullTags(given) : given
    const loss = this.format.loses?.(sentence)
    if (loss) this.peculiar.set(loss.en, loss)
    const kept = this.format.keeps(sentence)
    if (!kept.includes('status') && unseenLayers(sentence).some((layer) => kept.includes(layer)))
      this.peculiar.set(UNSEEN_MARK.en, UNSEEN_MARK)
    const marked =
      this.options.markStatus || (kept.includes('comments') && commentOf(sentence.comments ?? [], 'glosa_status'))
    for (const content of ALL) {
      // Where the annotation itself is dropped, its status is not worth a mention.
      const isKept =
        content === 'status' ? !kept.includes('tags') || (marked && kept.includes(content)) : kept.includes(content)
      if (!isKept && !this.lost.has(content) && CONTENT[content].isIn(sentence)) this.lost.add(content)
    }
  }

  /** `missed` is what the writer could not keep after all. */
  list(missed: readonly Content[] = []): Bilingual[] {
    const lost = ALL.filter((content) => this.lost.has(content) || missed.includes(content))
    return [...lost.map((content) => ({ en: CONTENT[content].en, es: CONTENT[content].es })), ...this.peculiar.values()]
  }
}
