// Punctuation, symbols and numbers can be tagged from their characters alone, in any tagset whose tags give `upos`.
import * as v from 'valibot'
import type { Tagset } from '../../corpus/tagset'
import type { TagCandidate, TagPins } from './tagger'

const SIGN_PROBABILITY = 0.95

export const SIGN_TAGS = v.array(v.object({ name: v.string(), upos: v.string() }))
export type SignTags = v.InferOutput<typeof SIGN_TAGS>

/** A pattern, its universal tag, and its names in the Penn, EAGLES and PAROLE tagsets, which have several tags for each. */
const SIGNS: readonly (readonly [pattern: RegExp, upos: string, names: string])[] = [
  [/^[-+−]?\p{Nd}+(?:[.,٫٬]\p{Nd}+)*$|^\p{No}+$/u, 'NUM', 'CD Z'],
  [/^\p{Sc}$/u, 'SYM', '$ SYM'],
  [/^[\p{Sm}\p{So}%‰§#@]+$/u, 'SYM', 'SYM'],
  [/^[.。।]$/, 'PUNCT', '. FP'],
  [/^[,،，、]$/, 'PUNCT', ', FC'],
  [/^:$/, 'PUNCT', ': FD FDP'],
  [/^;$/, 'PUNCT', ': FX FPC'],
  [/^(?:\.\.+|…)$/, 'PUNCT', ': FPS FS'],
  [/^[?؟？]+$/, 'PUNCT', '. FIT FCI'],
  [/^[!！]+$/, 'PUNCT', '. FAT FCA'],
  [/^¿$/, 'PUNCT', 'FIA FAI'],
  [/^¡$/, 'PUNCT', 'FAA'],
  [/^-$/, 'PUNCT', 'HYPH : FG'],
  [/^\p{Pd}+$/u, 'PUNCT', ': FGD FG'],
  [/^(?:[\p{Pi}„]|``?)$/u, 'PUNCT', '`` FE FAC'],
  [/^\p{Pf}$/u, 'PUNCT', "'' FE FCC"],
  [/^(?:"|'')$/, 'PUNCT', "'' FE FCD"],
  [/^'$/, 'PUNCT', "'' FE FCS"],
  [/^\p{Ps}$/u, 'PUNCT', '-LRB- FPA FAP'],
  [/^\p{Pe}$/u, 'PUNCT', '-RRB- FPT FCP'],
  [/^\/$/, 'PUNCT', 'FH FS NFP'],
  // An ampersand is a conjunction.
  [/^(?!&$)\p{P}+$/u, 'PUNCT', 'NFP FZ'],
]

export function signTagsOf({ tags }: Tagset): SignTags {
  return tags.flatMap(({ name, upos }) => (upos && SIGNS.some((sign) => sign[1] === upos) ? [{ name, upos }] : []))
}

/** Nothing if the word is no sign, or if the tagset has several tags for it and no name tells which. */
export function tagOfSign(word: string, tags: SignTags): string | undefined {
  const sign = SIGNS.find(([pattern]) => pattern.test(word))
  if (!sign) return undefined
  const options = tags.filter(({ upos }) => upos === sign[1]).map(({ name }) => name)
  if (options.length === 1) return options[0]
  const names = [word, ...sign[2].split(' '), sign[1]]
  return names.flatMap((name) => options.filter((option) => option.toUpperCase() === name)).at(0)
}

export function withSignPins(pins: TagPins | undefined, signs?: readonly (string | undefined)[]): TagPins | undefined {
  return signs?.map((tag, word) => (typeof pins?.[word] === 'string' ? pins[word] : (tag ?? pins?.[word]))) ?? pins
}

export function withSignFirst(candidates: TagCandidate[], sign?: string): TagCandidate[] {
  if (!sign) return candidates
  const scaled = candidates.map(({ tag, probability }) => ({ tag, probability: probability * (1 - SIGN_PROBABILITY) }))
  const probability = SIGN_PROBABILITY + (scaled.find(({ tag }) => tag === sign)?.probability ?? 0)
  return [{ tag: sign, probability }, ...scaled.filter(({ tag }) => tag !== sign)]
}
