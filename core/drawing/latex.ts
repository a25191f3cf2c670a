// A tree for the `forest` package, which does its own layout.
import { normalised } from '../base/combining-marks'
import type { Sentence } from '../corpus/sentence'
import { splitLabel } from '../corpus/tree-labels'
import { type OutlineNode, outlineOf } from '../corpus/tree-outline'

const COMMANDS = new Map([
  ['\\', 'textbackslash'],
  ['~', 'textasciitilde'],
  ['^', 'textasciicircum'],
  ['<', 'textless'],
  ['>', 'textgreater'],
  ['|', 'textbar'],
  ['"', 'textquotedbl'],
  // Forest counts braces, even escaped ones.
  ['{', 'textbraceleft'],
  ['}', 'textbraceright'],
])

export function escapeLatex(text: string): string {
  return normalised(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|"{}#$%&_]/g, (sign) => (COMMANDS.has(sign) ? `\\${COMMANDS.get(sign)}{}` : `\\${sign}`))
    .replace(/-(?=-)|,(?=,)|[!?](?=`)/g, '$&{}')
}

/** A label with its index as a subscript. */
function labelOf(label: string): string {
  const { index } = splitLabel(label)
  if (!index || !label.endsWith(`-${index}`)) return escapeLatex(label)
  return `${escapeLatex(label.slice(0, -index.length - 1))}\\textsubscript{${index}}`
}

/** The `forest` environment alone. A folded phrase gets a roof over its words. */
export function writeForest(sentence: Sentence, folded?: ReadonlySet<number>): string {
  const wordsOf = ({ start, end }: OutlineNode): string =>
    sentence.tokens
      .slice(start, end)
      .map(({ form }) => escapeLatex(form))
      .join(' ')
  const write = (place: OutlineNode, indent: string): string => {
    const { node } = place
    if (node.kind === 'empty') {
      const leaf = `[{${labelOf(node.form)}}, tier=word]`
      return indent + (node.tag === '-NONE-' ? leaf : `[{${escapeLatex(node.tag)}} ${leaf}]`)
    }
    if (node.kind === 'word') {
      const [tag, leaf] = [sentence.tokens[node.index].tag, `[{${wordsOf(place)}}, tier=word]`]
      return indent + (tag ? `[{${escapeLatex(tag.value)}} ${leaf}]` : leaf)
    }
    const head = `${indent}[{${labelOf(node.label)}}${place.parent ? '' : ', phantom'}`
    if (folded?.has(place.id)) return `${head} [{${wordsOf(place)}}, roof, tier=word]]`
    return `${[head, ...place.children.map((child) => write(child, `${indent}  `))].join('\n')}]`
  }
  const [top] = outlineOf(sentence)
  return `\\begin{forest}\n${write(top.children.length === 1 ? top.children[0] : top, '')}\n\\end{forest}\n`
}

/** A document that compiles as it is. */
export function latexDocument(packages: string, body: string): string {
  return `% For scripts other than Latin, compile with LuaLaTeX or XeLaTeX and choose a font with \\setmainfont.
\\documentclass[border=8pt]{standalone}
\\usepackage{iftex}
\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\else\\usepackage{fontspec}\\fi
${packages}
\\begin{document}
${body}\\end{document}
`
}

export function writeLatex(sentence: Sentence, folded?: ReadonlySet<number>): string {
  return latexDocument('\\usepackage[linguistics]{forest}', writeForest(sentence, folded))
}
