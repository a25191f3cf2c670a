const ESCAPES = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  // After a line break these would be read as its arguments.
  ['[', '{[}'],
  ['*', '{*}'],
])

function escape(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\~^<>|[*&%$#_{}]/g, (sign) => ESCAPES.get(sign) ?? `\\${sign}`)
}

/** A `tabular` that needs no package. The first row is the heading; `numeric` columns are set to the right. */
export function toLatex([heading, ...rows]: readonly (readonly string[])[], numeric: readonly boolean[]): string {
  const line = (row: readonly string[]): string => `${row.map(escape).join(' & ')} \\\\`
  const columns = numeric.map((right) => (right ? 'r' : 'l')).join('')
  const lines = [line(heading), '\\hline', ...rows.map(line)]
  return [`\\begin{tabular}{${columns}}`, '\\hline', ...lines, '\\hline', '\\end{tabular}', ''].join('\n')
}
