// The values of layers as `Key=Value` items of MISC. An item that is taken out goes back in the same place.
import { type LayerId, layerName } from '../../../corpus/layers/layer'

/** Holds the place of a value that was taken from among unsorted items. No file can have a tab there. */
const PLACE = '\t'

/** Keys that say how the text is spaced, that refer to word numbers, or that Glosa writes for other layers. */
const RESERVED = /^(?:Spaces?(?:After|Before|InToken)|TokenRange|NewPar|CopyOf|Chunk|FullTag|Glosa(?:Form|Surface))$/

export const isReservedKey = (key: string): boolean => RESERVED.test(key)

export function miscKeyOf(id: LayerId): string {
  return isReservedKey(layerName(id)) ? id : layerName(id)
}

const keyOf = (item: string): string => item.split('=', 1)[0]

// A bar is written \p. Backslashes are doubled only before that, so that every value has exactly one spelling.
const escape = (value: string): string =>
  value.replace(/(\\+)([p|]?)|\|/g, (all, slashes = '', next = '|') =>
    next ? slashes + slashes + (next === '|' ? '\\p' : 'p') : all,
  )
const unescape = (written: string): string =>
  written.replace(/(\\+)(p?)/g, (all, slashes: string, next: string) =>
    next ? slashes.slice(0, slashes.length >> 1) + (slashes.length % 2 ? '|' : 'p') : all,
  )

/** The items that have a value. */
export function miscFields(misc: string | undefined): [key: string, value: string][] {
  return (misc?.split('|') ?? []).flatMap((item): [string, string][] => {
    const key = keyOf(item)
    const written = item.slice(key.length + 1)
    return ['', '_', PLACE].includes(written) ? [] : [[key, unescape(written)]]
  })
}

export function miscField(misc: string | undefined, key: string): string | undefined {
  return misc?.includes(key) ? miscFields(misc).find(([found]) => found === key)?.[1] : undefined
}

export function withoutMiscField(misc: string, key: string): string {
  if (miscField(misc, key) === undefined) return misc
  const items = misc.split('|')
  const isSorted = items.every((item, at) => !at || keyOf(items[at - 1]) < keyOf(item))
  const at = items.findIndex((item) => miscField(item, key) !== undefined)
  return items.toSpliced(at, 1, ...(isSorted ? [] : [`${key}=${PLACE}`])).join('|')
}

export function withMiscField(misc: string, key: string, value: string): string {
  const items = misc ? misc.split('|') : []
  const item = `${key}=${escape(value)}`
  const place = items.indexOf(`${key}=${PLACE}`)
  const own = place < 0 ? items.findIndex((other) => keyOf(other) === key) : place
  if (own >= 0) return items.with(own, item).join('|')
  const next = items.findIndex((other) => keyOf(other) > key)
  return items.toSpliced(next < 0 ? items.length : next, 0, item).join('|')
}

export function withoutEmptyPlaces(misc: string): string {
  if (!misc.includes(PLACE)) return misc
  return misc
    .split('|')
    .filter((item) => !item.endsWith(`=${PLACE}`))
    .join('|')
}
