import { normalised } from '../../../base/combining-marks'
import { arcOf } from '../../../corpus/layers/dependency'
import { layersIn } from '../../../corpus/layers/kinds'
import { kindNameOf, type LayerId, layerName } from '../../../corpus/layers/layer'
import { sentenceFieldOf } from '../../../corpus/layers/sentence-field'
import { spansOf } from '../../../corpus/layers/spans'
import { fieldValues } from '../../../corpus/layers/word-field'
import type { Sentence } from '../../../corpus/sentence'
import { onOneLine } from '../../lines'
import { CONLLU_FIELDS } from '../../raw-columns'
import { TagColumns } from '../conllu/tag-columns'
import type { SentenceWriter, WriteOptions } from '../format'
import { sentenceFieldsIn } from '../written-layers'
import { FEATURE_OF_KIND, TYPES } from './columns'
import { escapeText, escapeValue } from './escapes'

/** A layer of the file: its line in the header, and the cells that it gives each word. */
interface WrittenLayer {
  readonly declaration: string
  cells(sentence: Sentence, number: number): string[]
}

const SENTENCE_ID = 'sentence:sent_id'
const USUAL: readonly LayerId[] = ['tags', 'lemmas', 'word:feats', 'chunks', 'dependencies']

/** A field of CoNLL-U is written whether it is a layer or still a raw column. */
function valuesOf(sentence: Sentence, id: LayerId): string[] {
  const raw = (word: number): string | undefined =>
    CONLLU_FIELDS.includes(id) ? sentence.tokens[word].columns?.[layerName(id)] : undefined
  return fieldValues(sentence, id).map((value, word) => value || (raw(word) ?? ''))
}

function writtenIds(sentence: Sentence, options: WriteOptions): LayerId[] {
  const fields = sentenceFieldsIn(options)
  const held = layersIn(sentence).filter((id) => kindNameOf(id) !== 'sentence' || fields.includes(id))
  const raw = CONLLU_FIELDS.filter((id) => sentence.tokens.some(({ columns }) => columns?.[layerName(id)]))
  return [...held, ...raw].filter((id) => id !== 'tree' && id !== SENTENCE_ID)
}

/** The name of a type may hold only letters, digits and underscores, and starts with a letter. */
const typeName = (id: LayerId): string =>
  layerName(id)
    .replace(/[^\p{L}\p{N}_]/gu, '_')
    .replace(/^(?=\P{L})/u, 'X')

function posLayer(tagColumns: TagColumns): WrittenLayer {
  return {
    declaration: `#T_SP=${TYPES.pos}|PosValue|coarseValue`,
    cells(sentence) {
      const [tags, column] = [fieldValues(sentence, 'tags'), tagColumns.tagColumnOf(sentence)]
      const [xpos, upos] = (['xpos', 'upos'] as const).map((name) =>
        valuesOf(sentence, `word:${name}`).map((value, word) => (name === column && tags[word]) || value),
      )
      // Dependencies join POS annotations, so their words need one even with no tag.
      const hasArcs = sentence.tokens.some(arcOf)
      return tags.map((_, word) =>
        hasArcs || xpos[word] || upos[word]
          ? `${escapeValue(xpos[word]) || '*'}\t${escapeValue(upos[word]) || '*'}`
          : '_\t_',
      )
    },
  }
}

const DEPENDENCIES: WrittenLayer = {
  declaration: `#T_RL=${TYPES.dependency}|DependencyType|flavor|BT_${TYPES.pos}`,
  cells: ({ tokens }, number) =>
    tokens
      .map(arcOf)
      .map((arc, word) =>
        arc ? `${escapeValue(arc.relation) || '*'}\tbasic\t${number}-${arc.head || word + 1}` : '_\t_\t_',
      ),
}

function layersFor(ids: ReadonlySet<LayerId>, tagColumns: TagColumns): WrittenLayer[] {
  let lastId = 0
  function spanCells(sentence: Sentence, id: LayerId): string[] {
    const { length } = sentence.tokens
    const text = kindNameOf(id) === 'sentence' ? sentenceFieldOf(sentence, id) : undefined
    const spans = text ? [{ label: text, start: 0, end: length }] : (spansOf(sentence, id) ?? [])
    const stacks = sentence.tokens.map((): string[] => [])
    for (const { label, start, end } of spans) {
      // Outer spans come first, so a one-word span finds those that it is stacked on.
      const needsId = end - start > 1 || stacks[start].length > 0
      const item = escapeValue(label) + (needsId ? `[${++lastId}]` : '')
      for (let word = start; word < end; word++) stacks[word].push(item)
    }
    return stacks.map((stack) => stack.join('|') || '_')
  }

  const builtIn = new Map<LayerId, string>([
    ['word:feats', `${TYPES.features}|value`],
    ['lemmas', `${TYPES.lemma}|value`],
    ['spans:NER', `${TYPES.entity}|value`],
    ['chunks', `${TYPES.chunk}|chunkValue`],
  ])
  const names = new Set<string>()
  function customType(id: LayerId): string {
    let name = typeName(id)
    while (names.has(name)) name += '_'
    names.add(name)
    return `webanno.custom.${name}|${FEATURE_OF_KIND[kindNameOf(id) as keyof typeof FEATURE_OF_KIND]}`
  }

  const inPos: LayerId[] = ['tags', 'word:upos', 'word:xpos', 'dependencies']
  const others = [...ids]
    .filter((id) => !inPos.includes(id))
    .map((id): WrittenLayer => ({
      declaration: `#T_SP=${builtIn.get(id) ?? customType(id)}`,
      cells: (sentence) =>
        kindNameOf(id) === 'word'
          ? valuesOf(sentence, id).map((value) => escapeValue(value) || '_')
          : spanCells(sentence, id),
    }))
  return [
    ...(inPos.some((id) => ids.has(id)) ? [posLayer(tagColumns)] : []),
    ...others,
    ...(ids.has('dependencies') ? [DEPENDENCIES] : []),
  ]
}

/** The text, and the place of each word in it. Offsets count UTF-16 units, as JavaScript does. */
function spell({ tokens, multiwords = [] }: Sentence): { text: string; words: { form: string; start: number }[] } {
  const forms = tokens.map(({ form }) => normalised(onOneLine(form)))
  let text = ''
  const words = forms.map((form, word) => {
    const isInMultiword = multiwords.some(({ start, end }) => start < word && word < end)
    // An accent that starts a word would be composed with the letter before it.
    const needsSpace = isInMultiword || /^[\p{M}\u1160-\u11ff]/u.test(form)
    if (word > 0) text += normalised(tokens[word - 1].after).replace(/[ \t]*\r?\n/g, '\n') || (needsSpace ? ' ' : '')
    const start = text.length
    text += form
    return { form, start }
  })
  return { text, words }
}

export function writeWebAnno(options: WriteOptions, sample: readonly Sentence[], whole: boolean): SentenceWriter {
  const ids = new Set([...sample.flatMap((sentence) => writtenIds(sentence, options)), ...(whole ? [] : USUAL)])
  const layers = layersFor(ids, new TagColumns(options, sample))
  const header = `${['#FORMAT=WebAnno TSV 3.3', ...layers.map(({ declaration }) => declaration)].join('\n')}\n\n`
  let [number, offset, hasMissed] = [0, 0, false]
  return {
    write(sentence) {
      number++
      hasMissed ||= !whole && writtenIds(sentence, options).some((id) => !ids.has(id) && !/^word:[ux]pos$/.test(id))
      const { text, words } = spell(sentence)
      const cells = layers.map((layer) => layer.cells(sentence, number))
      const id = sentenceFieldOf(sentence, SENTENCE_ID)
      const lines = [
        ...(id ? [`#Sentence.id=${escapeText(id)}`] : []),
        ...text.split('\n').map((line) => `#Text=${escapeText(line)}`),
        ...words.map(({ form, start }, word) => {
          const place = `${number}-${word + 1}\t${offset + start}-${offset + start + form.length}`
          return [place, escapeValue(form), ...cells.map((column) => column[word])].join('\t')
        }),
      ]
      offset += text.length + 1
      return `${number === 1 ? header : ''}\n${lines.join('\n')}\n`
    },
    missed: () => (hasMissed ? ['numberedColumns'] : []),
  }
}
