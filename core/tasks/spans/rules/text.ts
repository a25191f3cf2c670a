// Rules as text, one a line: `NP -> the/DT JJ NN  # a comment`. A backslash makes the next character an ordinary one.
import type { Bilingual, Fault } from '../../../base/errors'
import { benefitOf, type ChunkRule, type RuleItem, type ScoredRule } from './rule'

export const CHUNK_RULES = 'chunk-rules'

const ARROWS = ['->', '→']

export const escape = (text: string): string => text.replace(/[\\/#\s]/g, '\\$&')
const unescape = (text: string): string => text.replace(/\\(.)/g, '$1')

export function writeItems(items: readonly RuleItem[]): string {
  return items.map(({ word, tag }) => (word ? `${escape(word)}/${escape(tag)}` : escape(tag))).join(' ')
}

export function writeRule({ label, items }: ChunkRule): string {
  return `${escape(label)} -> ${writeItems(items)}`
}

/** In the order given, which settles ties. Each learned rule has its benefit as a comment. */
export function writeRules(rules: readonly (ChunkRule | ScoredRule)[]): string {
  const lineOf = (rule: ChunkRule | ScoredRule): string =>
    'right' in rule ? `${writeRule(rule).padEnd(39)} # ${benefitOf(rule)}` : writeRule(rule)
  return rules.map((rule) => `${lineOf(rule)}\n`).join('')
}

function readRule([label, arrow, ...written]: readonly string[]): ChunkRule | Bilingual {
  if (!ARROWS.includes(arrow))
    return {
      en: 'write a label, an arrow between spaces, then tags, as in: NP -> DT NN',
      es: 'escribe un sintagma, una flecha entre espacios y las etiquetas, como en: SN -> DA NC',
    }
  if (!written.length) return { en: 'there are no tags after the arrow', es: 'no hay etiquetas tras la flecha' }
  const items: RuleItem[] = []
  for (const item of written) {
    const parts = /^(?:((?:\\.|[^\\/])+)\/)?((?:\\.|[^\\/])+)$/.exec(item)
    if (!parts || ARROWS.includes(item))
      return {
        en: `“${item}” is neither a tag nor word/TAG; a slash inside either is written \\/`,
        es: `«${item}» no es una etiqueta ni palabra/ETIQUETA; una barra dentro de ellas se escribe \\/`,
      }
    items.push({ tag: unescape(parts[2]), ...(parts[1] && { word: unescape(parts[1]).toLowerCase() }) })
  }
  return { label: unescape(label), items }
}

export function readRules(text: string): { rules: ChunkRule[]; faults: Fault[] } {
  const rules: ChunkRule[] = []
  const faults: Fault[] = []
  text.split('\n').forEach((line, index) => {
    const pieces = line.match(/#.*|(?:\\.|[^\s#])+/g)?.filter((piece) => !piece.startsWith('#'))
    if (!pieces?.length) return
    const result = readRule(pieces)
    if ('items' in result) rules.push(result)
    else faults.push({ line: index + 1, cause: result })
  })
  return { rules, faults }
}
