import { normalised } from '../../../base/combining-marks'

const NAMED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
])
const NAMES = new Map([...NAMED].map(([name, character]) => [character, `&${name};`]))

export function escapeText(value: string): string {
  return value.replace(/[&<>]/g, (character) => NAMES.get(character) ?? character)
}

export function escapeAttribute(value: string): string {
  return escapeText(value).replaceAll('"', '&quot;')
}

/** Leaves alone what is not an entity, since vertical files often have a bare `&`. */
export function unescapeXml(written: string): string {
  if (!written.includes('&')) return written
  const decoded = written.replace(/&(?:([a-z]{2,4})|#(\d{1,7}|x[\da-fA-F]{1,6}));/g, (entity, name, number) => {
    const code = Number(`0${number}`)
    const isCharacter = code > 32 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
    return NAMED.get(name) ?? (isCharacter ? String.fromCodePoint(code) : entity)
  })
  return normalised(decoded)
}
