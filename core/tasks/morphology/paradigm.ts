// Lays out a lemma's forms as paradigm tables.
import type { WordForm } from './compiled-resource'
import { append } from './lexicon'

/** A lemma's forms that share their columns. */
export interface ParadigmTable {
  readonly columns: readonly string[]
  readonly rows: readonly { readonly heading: string; readonly cells: readonly (readonly WordForm[])[] }[]
}

/** The first feature that varies within a row of a grammar's table: a person, or else a number. */
const COLUMN_FEATURE = /^(?:[123]a?|sg|pl|sing|plur|du)$/i

/** Sets forms out as a grammar does: persons and numbers across, and the other features down. */
export function tablesOf(forms: readonly WordForm[]): ParadigmTable[] {
  const rows = new Map<string, Map<string, WordForm[]>>()
  for (const form of forms) {
    const features = form.features?.split('/') ?? [form.tag]
    const found = features.findIndex((feature, index) => index > 0 && COLUMN_FEATURE.test(feature))
    const at = found < 0 ? features.length : found
    const heading = features
      .slice(0, at)
      .filter((feature) => feature !== '_')
      .join(' ')
    const cells = rows.get(heading) ?? new Map<string, WordForm[]>()
    append(cells, features.slice(at).join(' '), form)
    rows.set(heading, cells)
  }
  const tables: { columns: string[]; headings: string[] }[] = []
  // A defective row, such as the imperative, joins a table that has all its columns.
  for (const [heading, cells] of [...rows].sort((a, b) => b[1].size - a[1].size)) {
    const columns = [...cells.keys()].sort(compareColumns)
    const table = tables.find((other) => columns.every((column) => other.columns.includes(column)))
    if (table) table.headings.push(heading)
    else tables.push({ columns, headings: [heading] })
  }
  return tables.map(({ columns, headings }) => ({
    columns,
    rows: grouped(headings).map((heading) => ({
      heading,
      cells: columns.map((column) => rows.get(heading)?.get(column) ?? []),
    })),
  }))
}

/** Brings together the rows that differ only in their last feature, such as the tenses of a mood. */
function grouped(headings: readonly string[]): string[] {
  const groups = new Map<string, string[]>()
  for (const heading of headings) append(groups, heading.replace(/ \S+$/, ''), heading)
  return [...groups.values()].flat()
}

function compareColumns(a: string, b: string): number {
  const isPlural = (column: string): number => Number(/\bpl/i.test(column))
  return isPlural(a) - isPlural(b) || a.localeCompare(b)
}
