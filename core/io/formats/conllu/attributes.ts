// `# key = value` comments and `Key=Value` items of MISC. Each is changed in place, so the rest stays as written.

const SPACE_ESCAPES = new Map([
  [' ', '\\s'],
  ['\t', '\\t'],
  ['\r', '\\r'],
  ['\n', '\\n'],
  ['|', '\\p'],
  ['\\', '\\\\'],
])
const UNESCAPED = new Map([...SPACE_ESCAPES].map(([character, escape]) => [escape, character]))

/** The escapes that Universal Dependencies gives for `SpacesAfter`. */
function escape(value: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return value.replace(/[\s|\\]/g, (character) => SPACE_ESCAPES.get(character) ?? `\\u${code(character)}`)
}

function unescape(written: string): string {
  return written.replace(
    /\\(?:u[\da-fA-F]{4}|[strnp\\])/g,
    (found) => UNESCAPED.get(found) ?? String.fromCharCode(parseInt(found.slice(2), 16)),
  )
}

export function attributeOf(misc: string | undefined, key: string): string | undefined {
  if (!misc?.includes(key)) return
  const item = misc.split('|').find((candidate) => candidate.startsWith(`${key}=`))
  return item && unescape(item.slice(key.length + 1))
}

/** Sets an item, or removes it when there is no value. */
export function withMiscAttribute(misc: string, key: string, value: string | undefined): string {
  if (attributeOf(misc, key) === value) return misc
  const items = misc ? misc.split('|') : []
  const at = items.findIndex((item) => item.startsWith(`${key}=`))
  items.splice(at < 0 ? items.length : at, 1, ...(value === undefined ? [] : [`${key}=${escape(value)}`]))
  return items.join('|')
}

export function spacingIn(misc: string | undefined): string {
  if (attributeOf(misc, 'SpaceAfter') === 'No') return ''
  const spaces = attributeOf(misc, 'SpacesAfter')
  return spaces && !spaces.trim() ? spaces : ' '
}

export function withSpacing(misc: string, after: string): string {
  if (spacingIn(misc) === after) return misc
  const glued = withMiscAttribute(misc, 'SpaceAfter', after ? undefined : 'No')
  return withMiscAttribute(glued, 'SpacesAfter', after && after !== ' ' ? after : undefined)
}

/** The white space after each form but the last, if the forms spell the text. */
export function gapsIn(text: string, forms: readonly string[]): string[] | undefined {
  const gaps: string[] = []
  let at = 0
  for (const form of forms) {
    const start = at
    while (!text.startsWith(form, at)) if (!/\s/.test(text[at++] ?? '')) return
    gaps.push(text.slice(start, at))
    at += form.length
  }
  return at === text.length ? gaps.slice(1) : undefined
}
