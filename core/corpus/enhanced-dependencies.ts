// CoNLL-U's enhanced graph: the DEPS column and the empty nodes. No model gives them, and people edit them as text.
import { type Refusal, refuse } from '../base/errors'
import { byHead, idsOf } from './dependencies'
import { arcOf } from './layers/dependency'
import { compact, omit, unlessEmpty, withEntry, withToken } from './revise'
import type { Columns, EmptyNode, Sentence, Token } from './sentence'

export interface EnhancedEdge {
  /** A CoNLL-U ID: `0`, `4` or `4.1`. */
  readonly head: string
  readonly relation: string
}

export interface EnhancedNode {
  readonly id: string
  readonly form: string
  /** The index of the word. An empty node has none. */
  readonly word?: number
  readonly columns: Columns
}

export function edgesOf(columns: Columns | undefined): EnhancedEdge[] {
  return (columns?.deps?.split('|') ?? []).map((edge) => {
    const [head, ...relation] = edge.split(':')
    return { head, relation: relation.join(':') }
  })
}

/** The words and the empty nodes, in their order. */
export function enhancedNodes({ tokens, emptyNodes = [] }: Sentence): EnhancedNode[] {
  const ids = idsOf(emptyNodes)
  return [
    ...tokens.map(({ form, columns = {} }, word) => ({ id: `${word + 1}`, form, word, columns })),
    ...emptyNodes.map(({ columns }, at) => ({ id: ids[at], form: columns.form ?? '_', columns })),
  ].sort((a, b) => byHead(a.id, b.id))
}

/** Whether the edge repeats the word's basic arc, perhaps with a case marker added, as in `obl:in`. */
export function repeatsBasicArc({ head, relation }: EnhancedEdge, token: Token): boolean {
  const arc = arcOf(token)
  return !!arc && head === `${arc.head}` && `${relation}:`.startsWith(`${arc.relation}:`)
}

/** Whether the word's basic arc was given after the import, and its enhanced edges do not include that arc. */
export function hasOutdatedEdges(token: Token): boolean {
  if (token.arcOrigin !== 'person' && token.arcOrigin !== 'model') return false
  const edges = edgesOf(token.columns)
  return edges.length > 0 && !edges.some((edge) => repeatsBasicArc(edge, token))
}

function withDeps(token: Token, deps: string | undefined): Token {
  if (deps === token.columns?.deps) return token
  return compact({ ...token, columns: withEntry(token.columns, 'deps', deps) as Columns | undefined })
}

/** Makes the word's basic arc its only enhanced edge. */
export function copyBasicArc(sentence: Sentence, word: number): Sentence {
  const token = sentence.tokens[word]
  const arc = arcOf(token)
  return arc ? withToken(sentence, word, withDeps(token, `${arc.head}:${arc.relation}`)) : sentence
}

const NAMED_COLUMN = /\s+(?=(?:lemma|upos|xpos|feats|head|deprel|misc)=)/
const MOST_ALIGNED_LETTERS = 16

/** A line for each node: its ID, its form and its DEPS. An empty node's other columns follow, as `lemma=go`. */
export function writeEnhanced(sentence: Sentence): string {
  const nodes = enhancedNodes(sentence)
  const width = Math.min(MOST_ALIGNED_LETTERS, Math.max(...nodes.map(({ form }) => form.length)))
  return nodes
    .map(({ id, form, word, columns }) => {
      const others = word === undefined ? Object.entries(omit(columns, 'form', 'deps')) : []
      return [id.padEnd(4), form.padEnd(width), columns.deps ?? '_', ...others.map((pair) => pair.join('='))].join('  ')
    })
    .join('\n')
}

function checkDeps(deps: string, id: string, ids: ReadonlySet<string>): Refusal | undefined {
  for (const edge of deps.split('|')) {
    const head = /^(\d+(?:\.\d+)?):[^:]/.exec(edge)?.[1]
    if (!head) return refuse(`“${edge}” is not HEAD:RELATION.`, `«${edge}» no es NÚCLEO:RELACIÓN.`)
    if (head === id) return refuse('a node cannot be its own head.', 'un nodo no puede ser su propio núcleo.')
    if (head !== '0' && !ids.has(head)) return refuse(`there is no node ${head}.`, `no existe el nodo ${head}.`)
  }
}

/** Reads what `writeEnhanced` writes. Words keep their forms, and a DEPS that was not edited stays as it was written. */
export function withEnhanced(sentence: Sentence, text: string): Sentence | Refusal {
  const lines = text.split('\n').map((line) => line.trim())
  const ids = new Set(lines.map((line) => line.split(/\s/)[0]))
  const oldDeps = new Map(enhancedNodes(sentence).map(({ id, columns }) => [id, columns.deps]))
  const tokens: Token[] = []
  const emptyNodes: EmptyNode[] = []
  for (const [at, line] of lines.entries()) {
    if (!line) continue
    const onLine = ({ refused }: Refusal): Refusal =>
      refuse(`Line ${at + 1}: ${refused.en}`, `Línea ${at + 1}: ${refused.es}`)
    const isEmptyNode = /^\d+\./.test(line)
    const [start, ...others] = isEmptyNode ? line.split(NAMED_COLUMN) : [line]
    const fields = /^(\S+)\s+(\S.*?)\s+(\S+)$/.exec(start)
    if (!fields)
      return onLine(refuse('write an ID, a form, and DEPS or “_”.', 'escribe un ID, una forma, y DEPS o «_».'))
    const [, id, form, written] = fields
    const rank = emptyNodes.filter(({ afterWords }) => afterWords === tokens.length).length + 1
    const expected =
      isEmptyNode || tokens.length === sentence.tokens.length ? `${tokens.length}.${rank}` : `${tokens.length + 1}`
    if (id !== expected) return onLine(refuse(`the ID here must be ${expected}.`, `aquí el ID debe ser ${expected}.`))
    if (!isEmptyNode && form !== sentence.tokens[tokens.length].form.trim()) {
      const { form: word } = sentence.tokens[tokens.length]
      return onLine(
        refuse(`write “${word}”, then DEPS with no spaces.`, `escribe «${word}», y luego DEPS sin espacios.`),
      )
    }
    const refusal = written === '_' ? undefined : checkDeps(written, id, ids)
    if (refusal) return onLine(refusal)
    const sorted = written === oldDeps.get(id) ? written : [...new Set(written.split('|'))].sort(byHead).join('|')
    const deps = written === '_' ? undefined : sorted
    if (!isEmptyNode) tokens.push(withDeps(sentence.tokens[tokens.length], deps))
    else {
      const named = others.map((column) => column.split(/=(.*)/, 2))
      const all = [['form', form], ['deps', deps], ...named].filter(([, value]) => value && value !== '_')
      emptyNodes.push({ afterWords: tokens.length, columns: Object.fromEntries(all) as Columns })
    }
  }
  const missing = tokens.length + 1
  if (missing <= sentence.tokens.length)
    return refuse(`Word ${missing} has no line.`, `La palabra ${missing} no tiene línea.`)
  return compact({ ...sentence, tokens, emptyNodes: unlessEmpty(emptyNodes) })
}
