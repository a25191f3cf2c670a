// The enhanced graph (DEPS) and its empty nodes.
import { getOrInsert } from '../base/maps'
import type { Columns, Sentence } from '../corpus/sentence'
import { type Conventions, UNIVERSAL_RELATIONS, withoutSubtype } from './conventions'
import { checkFeatures } from './morphology'
import type { Report } from './problem'

interface GraphNode {
  readonly id: string
  /** The word on which its problems are shown. */
  readonly word: number
  readonly columns: Columns
  readonly isEmpty: boolean
}

const EDGE = /^(\d+(?:\.\d+)?):(\S+)$/
/** A subtype, a case marker in any script, and a case may follow the relation. */
const RELATION = /^[a-z]+(?::[\p{Ll}\p{Lm}\p{Lo}\p{M}]+(?:_[\p{Ll}\p{Lm}\p{Lo}\p{M}]+)*){0,3}$/u

function nodesOf({ tokens, emptyNodes = [] }: Sentence): GraphNode[] {
  const emptyAfter = (words: number): GraphNode[] =>
    emptyNodes
      .filter(({ afterWords }) => afterWords === words)
      .map(({ columns }, at) => ({ id: `${words}.${at + 1}`, word: Math.max(0, words - 1), columns, isEmpty: true }))
  return [
    ...emptyAfter(0),
    ...tokens.flatMap(({ columns = {} }, word) => [
      { id: `${word + 1}`, word, columns, isEmpty: false },
      ...emptyAfter(word + 1),
    ]),
  ]
}

function checkRelation(head: string, relation: string, word: number, report: Report): void {
  const type = withoutSubtype(relation)
  if (!RELATION.test(relation) || (type !== 'ref' && !UNIVERSAL_RELATIONS.has(type)))
    report(
      'enhanced-relation',
      word,
      `${relation} is not an enhanced relation of UD.`,
      `${relation} no es una relación enriquecida de UD.`,
    )
  else if ((head === '0') !== (type === 'root'))
    report(
      'enhanced-root',
      word,
      'In DEPS, the head 0 and the relation root go together.',
      'En DEPS, el núcleo 0 y la relación root van juntos.',
    )
}

/** Returns the node's heads. `places` gives each id's place in the sentence. */
function checkEdges(
  { id, word, columns }: GraphNode,
  places: ReadonlyMap<string, number>,
  conventions: Conventions,
  report: Report,
): string[] {
  const edges: { head: string; place: number; relation: string }[] = []
  for (const edge of columns.deps?.split('|') ?? []) {
    const [, head = '', relation = ''] = EDGE.exec(edge) ?? []
    const place = places.get(head)
    if (!head)
      report(
        'enhanced-form',
        word,
        `In DEPS, “${edge}” should be written head:relation.`,
        `En DEPS, «${edge}» debe escribirse núcleo:relación.`,
      )
    else if (place === undefined || head === id)
      report(
        'enhanced-head',
        word,
        `In DEPS, the head ${head} is not another node of this sentence.`,
        `En DEPS, el núcleo ${head} no es otro nodo de esta oración.`,
      )
    else edges.push({ head, place, relation })
  }
  const isInOrder = edges
    .slice(1)
    .every(
      ({ place, relation }, at) =>
        place > edges[at].place || (place === edges[at].place && relation > edges[at].relation),
    )
  if (!isInOrder)
    report(
      'enhanced-order',
      word,
      'DEPS should be sorted by head and relation, with no repeats.',
      'DEPS debe ir ordenado por núcleo y relación, sin repeticiones.',
    )
  if (conventions.hasUniversalRelations)
    for (const { head, relation } of edges) checkRelation(head, relation, word, report)
  return edges.map(({ head }) => head)
}

export function checkEnhanced(sentence: Sentence, conventions: Conventions, report: Report): void {
  if (!sentence.emptyNodes?.length && !sentence.tokens.some(({ columns }) => columns?.deps)) return
  const nodes = nodesOf(sentence)
  const places = new Map(['0', ...nodes.map(({ id }) => id)].map((id, place) => [id, place]))
  const dependents = new Map<string, string[]>()
  for (const node of nodes) {
    const { id, word, columns, isEmpty } = node
    for (const head of checkEdges(node, places, conventions, report))
      getOrInsert(dependents, head, (): string[] => []).push(id)
    if (!isEmpty) continue
    checkFeatures(columns.feats ?? '', word, report)
    if (columns.head ?? columns.deprel)
      report(
        'empty-node-head',
        word,
        `The empty node ${id} should have its heads in DEPS alone.`,
        `El nodo vacío ${id} debe tener sus núcleos solo en DEPS.`,
      )
  }
  const reached = new Set(['0'])
  for (const id of reached) for (const dependent of dependents.get(id) ?? []) reached.add(dependent)
  const lost = nodes.find(({ id }) => !reached.has(id))
  if (lost)
    report(
      'enhanced-unreachable',
      lost.word,
      `In the enhanced graph, no path leads from the root to node ${lost.id}.`,
      `En el grafo enriquecido, ningún camino lleva de la raíz al nodo ${lost.id}.`,
    )
}
