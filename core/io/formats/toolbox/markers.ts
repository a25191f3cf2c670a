// Toolbox lets each project name its markers. These are the usual names, with the one to write first.
import { isLayerId, type LayerId } from '../../../corpus/layers/layer'
import { nameFromHeading } from '../../raw-columns'

export const TEXT_MARKERS = ['tx', 't', 'txt', 'text']
export const MORPHEMES = 'word:MSeg'
/** Toolbox's own mark for a morpheme that it could not gloss. */
export const NO_VALUE = '***'

const USUAL: readonly (readonly [LayerId, ...string[]])[] = [
  [MORPHEMES, 'mb', 'm', 'mr', 'mph', 'morph'],
  ['word:Gloss', 'ge', 'g', 'gl', 'gls', 'gloss'],
  ['word:ps', 'ps', 'p'],
  ['word:gn', 'gn'],
  ['tags', 'pos'],
  ['lemmas', 'lemma'],
  ['sentence:sent_id', 'ref'],
  ['sentence:translation', 'ft', 'f', 'fte', 'tr'],
  ['sentence:nt', 'nt'],
  ['sentence:fn', 'fn'],
]

/** The layers that have a value for each morpheme. */
export const MORPHEME_LAYERS: readonly LayerId[] = [MORPHEMES, 'word:Gloss', 'word:ps', 'word:gn']

export const usualLayerOf = (marker: string): LayerId | undefined => USUAL.find((row) => row.includes(marker, 1))?.[0]

export const usualMarkerOf = (id: LayerId): string | undefined => USUAL.find(([layer]) => layer === id)?.[1]

/** The layer of the marker's own name. A few names of comments are taken by CoNLL-U. */
export function ownLayerOf(marker: string, kind: 'word' | 'sentence'): LayerId {
  const id = `${kind}:${nameFromHeading(marker)}`
  return isLayerId(id) && !/^sentence:(?:text$|newdoc|newpar|glosa_|global\.)/.test(id)
    ? id
    : `${kind}:x${nameFromHeading(marker)}`
}

export interface Field {
  readonly marker: string
  /** With the spaces that line it up. */
  value: string
  readonly line: number
  readonly followsBlank?: boolean
}

export function fieldIn(text: string, line: number, followsBlank = false): Field | undefined {
  const [start, marker] = /^ *\\([^\s\\]+)(?:\s|$)/.exec(text) ?? []
  return start ? { marker, value: text.slice(start.length), line, followsBlank } : undefined
}
