import type { Bilingual } from '../../base/errors'
import type { Sentence, Token } from '../../corpus/sentence'
import { layersWithStatus } from './status'

interface ContentKind extends Bilingual {
  isIn(sentence: Sentence): boolean
}

const kind = (en: string, es: string, isIn: (sentence: Sentence) => unknown): ContentKind => ({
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

export const CONTENT = {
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
    (sentence) => layersWithStatus(sentence, 'suggested').length,
  ),
}

/** The kinds of thing that a sentence may hold and a format may drop. */
export type Content = keyof typeof CONTENT
