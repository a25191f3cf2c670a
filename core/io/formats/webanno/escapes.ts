// WebAnno TSV escapes more characters in values and words than in the text of a sentence.

const CONTROLS = new Map(Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', b: '\b' }))
const LETTERS = new Map([...CONTROLS].map(([letter, control]) => [control, letter]))
const escaped = (found: string): string => `\\${LETTERS.get(found) ?? found}`

export const escapeValue = (value: string): string =>
  value.replace(/\r\n?/g, '\n').replace(/[\\[\]|_;*\t\n]|->/g, escaped)

export const escapeText = (text: string): string => text.replace(/[\\\t\r\f\b]/g, escaped)

export const unescapeValue = (written: string): string =>
  written.replace(/\\([\\[\]|_;*tnr]|->)/g, (_, found: string) => CONTROLS.get(found) ?? found)

/** Versions before 3.2 may write a character by its code, as Java does. */
export const unescapeText = (written: string): string =>
  written.replace(/\\([\\tnrfb]|u[\dA-F]{4})/g, (_, found: string) =>
    found.length > 1 ? String.fromCharCode(parseInt(found.slice(1), 16)) : (CONTROLS.get(found) ?? found),
  )

export interface Annotation {
  /** Empty if the annotation has no value for this feature. */
  readonly value: string
  /** Shared by the rows of an annotation that covers several. */
  readonly id?: string
}

/** The stacked annotations of a cell, such as `ORG[1]|LOC[2]`. */
export function annotationsIn(cell: string): Annotation[] {
  if (cell === '_') return []
  return (cell.match(/(?:\\.?|[^\\|])+/gs) ?? []).map((item) => {
    const suffix = /\[(\d+(?:_\d+)?)\]$/.exec(item)
    const written = item.slice(0, suffix?.index)
    return { value: written === '*' ? '' : unescapeValue(written), id: suffix?.[1] }
  })
}
