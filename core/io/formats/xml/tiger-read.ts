import { excerpt } from '../../../base/errors'
import type { LayerId } from '../../../corpus/layers/layer'
import { withSentenceField } from '../../../corpus/layers/sentence-field'
import { withField } from '../../../corpus/layers/word-field'
import type { Sentence, Token } from '../../../corpus/sentence'
import type { TreeNode } from '../../../corpus/tree'
import { LIMITS, TOO_DEEP, TOO_MANY_TRACES, TOO_MANY_WORDS } from '../../limits'
import { nameFromHeading } from '../../raw-columns'
import type { Cause, LineReader, ReadContext } from '../format'
import { Omissions } from '../omissions'
import { childElements, cleanValue, descendants, type XmlElement, xmlReader } from './elements'
import { type GraphNode, isVirtualRoot, treeOfGraph } from './tiger-tree'

/** The word fields for the label of the edge to a word, and for a `morph` that is not a full tag. */
export const FUNCTION_FIELD = 'word:function'
export const MORPH_FIELD = 'word:morph'

type LocatedCause = readonly [line: number, ...Cause]

const valueOf = (written: string | undefined): string => cleanValue(written).replace(/^--$/, '')
const labelOf = (written: string | undefined): string => valueOf(written).replace(/[\s()]/g, '_')
const idOf = ({ attributes }: XmlElement): string => attributes.id ?? attributes['xml:id'] ?? ''

function layerOf(attribute: string, value: string, tag: string): LayerId {
  if (attribute === 'pos') return 'tags'
  if (attribute === 'lemma') return 'lemmas'
  if (attribute !== 'morph') return `word:${nameFromHeading(attribute)}`
  const isFullTag = tag && /^[\p{L}\d-]+$/u.test(value) && value.toLowerCase().startsWith(tag.toLowerCase())
  return isFullTag ? 'fullTags' : MORPH_FIELD
}

function tokenOf({ attributes }: XmlElement, role: string | undefined, { decide }: ReadContext): Token {
  let token: Token = { form: cleanValue(attributes.word), after: ' ' }
  for (const [attribute, written] of Object.entries(attributes)) {
    // A dash is its own lemma.
    const value = attribute === 'lemma' && written === token.form ? token.form : valueOf(written)
    if (value && !/^(?:(?:xml:)?id|word)$/.test(attribute))
      token = withField(token, layerOf(attribute, value, valueOf(attributes.pos)), decide(value))
  }
  return role ? withField(token, FUNCTION_FIELD, decide(role)) : token
}

/** Links the nodes, which are those of the elements in the same order. */
function linkNodes(
  elements: readonly XmlElement[],
  nodes: readonly GraphNode[],
  omissions: Omissions,
): LocatedCause | undefined {
  const byId = new Map<string, GraphNode>()
  for (const [at, element] of elements.entries()) {
    const id = idOf(element)
    if (id && byId.has(id))
      return [element.line, `two nodes have the id “${excerpt(id)}”`, `dos nodos tienen el id «${excerpt(id)}»`]
    byId.set(id, nodes[at])
  }
  for (const [at, element] of elements.entries()) {
    for (const { name, attributes, line } of childElements(element)) {
      const { idref = '', label } = attributes
      const child = byId.get(idref.replace(/^#/, ''))
      if (name === 'secedge' || (name === 'edge' && (child?.parent || element.name === 't'))) {
        const shown = excerpt(cleanValue(label))
        omissions.add(line, `a secondary edge “${shown}” is left out`, `se omite una arista secundaria «${shown}»`)
      } else if (name === 'edge' && child) {
        ;[child.parent, child.role] = [nodes[at], labelOf(label)]
        nodes[at].children.push(child)
      } else if (name === 'edge') {
        const shown = excerpt(idref)
        return [
          line,
          `the edge leads to “${shown}”, which is not in the sentence`,
          `la arista lleva a «${shown}», que no está en la oración`,
        ]
      }
    }
  }
  for (const [at, node] of nodes.entries()) {
    const { line } = elements[at]
    for (let [above, depth] = [node.parent, 0]; above; above = above.parent) {
      if (above === node) return [line, 'the phrase contains itself', 'el sintagma se contiene a sí mismo']
      if (++depth > LIMITS.treeDepth) return [line, ...TOO_DEEP]
    }
    if (node.terminal === undefined && node.children.length === 0)
      omissions.add(line, 'a phrase with no words is left out', 'se omite un sintagma sin palabras')
  }
}

function readSentence(element: XmlElement, context: ReadContext, omissions: Omissions): LocatedCause | undefined {
  const [terminals, phrases] = [descendants(element, 't'), descendants(element, 'nt')]
  const forms = terminals.map(({ attributes }) => cleanValue(attributes.word))
  if (forms.includes('')) return [terminals[forms.indexOf('')].line, 'the word is empty', 'la palabra está vacía']
  if (terminals.length > LIMITS.sentenceWords + LIMITS.sentenceTraces) return [element.line, ...TOO_MANY_WORDS]
  const nodes: GraphNode[] = [
    ...terminals.map((_, terminal) => ({ category: '', children: [], terminal })),
    ...phrases.map(({ attributes }) => ({ category: labelOf(attributes.cat) || 'X', children: [] })),
  ]
  const fault = linkNodes(
    [...phrases, ...terminals],
    [...nodes.slice(terminals.length), ...nodes.slice(0, terminals.length)],
    omissions,
  )
  if (fault) return fault

  const tokens: Token[] = []
  const leaves = terminals.map((terminal, at): TreeNode => {
    const tag = labelOf(terminal.attributes.pos)
    if (tag === '-NONE-' || (tag && forms[at] === '*0*')) return { kind: 'empty', tag, form: labelOf(forms[at]) || '*' }
    return { kind: 'word', index: tokens.push(tokenOf(terminal, nodes[at].role, context)) - 1 }
  })
  if (tokens.length === 0) return [element.line, 'the sentence has no words', 'la oración no tiene palabras']
  if (leaves.length - tokens.length > LIMITS.sentenceTraces) return [element.line, ...TOO_MANY_TRACES]
  let sentence: Sentence = withSentenceField({ id: '', tokens }, 'sentence:sent_id', cleanValue(idOf(element)))
  if (nodes.some((node) => node.children.length > 0 && !isVirtualRoot(node))) {
    const { root, discontinuities } = treeOfGraph(nodes, leaves, context.origin)
    const described = discontinuities.map(
      ({ label, parts }) =>
        `${label}: ${parts.map(([first, last]) => forms.slice(first, last + 1).join(' ')).join(' … ')}`,
    )
    sentence = withSentenceField(
      { ...sentence, tree: { forest: [root] } },
      'sentence:discontinuous',
      described.join('; '),
    )
    if (described.length > 0) {
      omissions.add(
        element.line,
        'branches cross: each discontinuous phrase keeps the part with its head, and the sentence field “discontinuous” lists all its parts',
        'hay ramas que se cruzan: cada sintagma discontinuo conserva la parte con su núcleo, y el campo de oración «discontinuous» recoge todas sus partes',
      )
    }
  }
  for (const { name, line } of childElements(element).filter((child) => child.name !== 'graph'))
    omissions.add(line, `<${excerpt(name)}> is left out`, `se omite <${excerpt(name)}>`)
  context.accept(sentence, element.line)
}

export function readTiger(context: ReadContext): LineReader {
  const omissions = new Omissions()
  return xmlReader({
    open({ name, attributes, line }) {
      if (name === 'subcorpus' && attributes.external) {
        const file = excerpt(attributes.external)
        omissions.add(
          line,
          `the subcorpus “${file}” is another file: import it too`,
          `el subcorpus «${file}» es otro archivo: impórtalo también`,
        )
      }
      return name === 's' ? 'gather' : name === 'head' ? 'skip' : 'enter'
    },
    gathered(element) {
      const fault = readSentence(element, context, omissions)
      if (fault) context.reject(...fault)
    },
    end: () => omissions.report(context),
  })
}
