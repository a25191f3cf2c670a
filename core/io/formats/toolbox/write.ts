import { normalised } from '../../../base/combining-marks'
import { type LayerId, layerName } from '../../../corpus/layers/layer'
import { sentenceFieldOf } from '../../../corpus/layers/sentence-field'
import { fieldOf, wordField } from '../../../corpus/layers/word-field'
import type { Sentence, Token } from '../../../corpus/sentence'
import { onOneLine, withUnderscores } from '../../lines'
import type { SentenceWriter, WriteOptions } from '../format'
import { sentenceFieldsIn } from '../written-layers'
import { byteLength } from './align'
import { MORPHEME_LAYERS, MORPHEMES, NO_VALUE, TEXT_MARKERS, usualLayerOf, usualMarkerOf } from './markers'

const HEADER = '\\_sh v3.0  400  Text\n'
const WRAP_AT = 80
const REFERENCE = 'sentence:sent_id'

function markerOf(id: LayerId): string {
  const name = layerName(id).replace(/[\s\\]/g, '_')
  const isTaken = usualLayerOf(name) ?? (TEXT_MARKERS.includes(name) || /^(?:_|id$)/.test(name))
  return usualMarkerOf(id) ?? (isTaken ? `x${name}` : name)
}

const padded = (text: string, width: number): string => text + ' '.repeat(width - byteLength(text))
const widest = (texts: readonly string[]): number => Math.max(...texts.map(byteLength))

/** The word and its value in each layer, all of one width. Morphemes get columns if their glosses match them. */
function columnOf(token: Token, ids: readonly LayerId[]): string[] {
  const values = ids.map((id) => normalised(withUnderscores(fieldOf(token, id)?.value ?? '')))
  const pieces = values.map((value) => value.split(/(?=[-=~])/))
  const boundaries = (parts: readonly string[]): string => parts.map((part, at) => (at ? part[0] : '')).join('')
  const morphemes = pieces[ids.indexOf(MORPHEMES)] ?? []
  const lines = [...ids.keys()].filter((at) => MORPHEME_LAYERS.includes(ids[at]))
  const matches = (at: number): boolean =>
    !values[at] ||
    (boundaries(pieces[at]) === boundaries(morphemes) && !pieces[at].some((part) => /^[-=~]$/.test(part)))
  if (morphemes.length > 1 && lines.every(matches)) {
    const rows = lines.map((at) =>
      values[at] ? pieces[at] : morphemes.map((part, place) => (place ? part[0] : '') + NO_VALUE),
    )
    const widths = morphemes.map((_, place) => widest(rows.map((row) => row[place])))
    lines.forEach((at, row) => (values[at] = rows[row].map((part, place) => padded(part, widths[place])).join(' ')))
  }
  const cells = [normalised(withUnderscores(token.form)), ...values.map((value) => value || NO_VALUE)]
  return cells.map((cell) => padded(cell, widest(cells)))
}

function interlinear(sentence: Sentence): string {
  const held = wordField.layersIn(sentence)
  const ids = [...new Set([...MORPHEME_LAYERS.filter((id) => held.includes(id)), ...held])]
  const bundles: string[][][] = []
  let width = Infinity
  for (const column of sentence.tokens.map((token) => columnOf(token, ids))) {
    const own = byteLength(column[0]) + 1
    if (width + own > WRAP_AT) [width, bundles[bundles.length]] = [0, []]
    bundles[bundles.length - 1].push(column)
    width += own
  }
  const markers = [TEXT_MARKERS[0], ...ids.map(markerOf)]
  const lineOf = (columns: string[][], at: number): string =>
    `\\${markers[at]} ${columns
      .map((column) => column[at])
      .join(' ')
      .replace(/(?<! ) +$/, '')}\n`
  return bundles.map((columns) => markers.map((_, at) => lineOf(columns, at)).join('')).join('\n')
}

export function writeToolbox(options: WriteOptions): SentenceWriter {
  const listed = sentenceFieldsIn(options).filter((id) => id !== REFERENCE)
  const fields: LayerId[] = options.layers ? listed : ['sentence:translation']
  let count = 0
  let document: string | undefined
  return {
    write(sentence) {
      let text = count++ ? '' : HEADER
      if (sentence.document && sentence.document !== document) text += `\n\\id ${onOneLine(sentence.document)}\n`
      document = sentence.document
      text += `\n\\ref ${sentenceFieldOf(sentence, REFERENCE) || String(count).padStart(3, '0')}\n${interlinear(sentence)}`
      const free = fields.flatMap((id) => {
        const value = sentenceFieldOf(sentence, id)
        return value ? `\\${markerOf(id)} ${value}\n` : []
      })
      return free.length > 0 ? `${text}\n${free.join('')}` : text
    },
  }
}
