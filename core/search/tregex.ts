// Tree queries in the notation of Tregex (Levy and Andrew, 2006). A hit is a node that matches the query's first label.
import { normalised } from '../base/combining-marks'
import type { Sentence } from '../corpus/sentence'
import { categoryOf } from '../corpus/tree'
import type { Hit } from './hit'
import { Scanner } from './scanner'
import { nodesOf, relationNamed, type TregexNode } from './tree-relations'

type Test = (node: TregexNode, all: readonly TregexNode[]) => boolean

const UNSUPPORTED = [
  [/[<>]{1,2}#/, 'relations to heads', 'las relaciones con el núcleo'],
  [/[<>.,]\+\s*\(/, 'chains, such as <+(VP)', 'las cadenas, como <+(VP)'],
  [/<\.\.\./, 'lists of children with <...', 'las listas de hijos con <...'],
  [/<=/, 'the relation <=', 'la relación <='],
  [/\?/, 'optional relations', 'las relaciones opcionales'],
  [/=(?!=)|~/, 'names of nodes; put first the node that you want', 'los nombres de nodos; pon primero el que buscas'],
  [/#\d/, 'variable groups', 'los grupos de variables'],
  [/:/, 'several patterns joined by a colon', 'varios patrones unidos por dos puntos'],
] as const

const RELATION = /[<>]-?\d+|(?:<<|>>|<|>)[,\-`:]?|\$(?:\+\+?|--?|\.\.?|,,?)?|\.\.?|,,?|==/
const LABEL = /[^\s()[\]/|@!#%&=?<>~.,$:;][^\s()[\]/|@!#%&=?<>~:;]*/

/** Each node is tested once, so nested relations multiply no work. */
function memoised(test: Test): Test {
  const known = new WeakMap<TregexNode, boolean>()
  return (node, all) => {
    const answer = known.get(node) ?? test(node, all)
    known.set(node, answer)
    return answer
  }
}

class Parser {
  constructor(private readonly scanner: Scanner) {}

  /** A node with its relations. */
  pattern(): Test {
    const node = this.node()
    const relations = this.startsRelation() && this.either()
    return relations ? memoised((one, all) => node(one, all) && relations(one, all)) : node
  }

  private node(): Test {
    const { scanner } = this
    if (scanner.take('(')) return scanner.within(')', () => this.pattern())
    scanner.refuseAny(UNSUPPORTED)
    const [negated, bare] = [!!scanner.take('!'), !!scanner.take('@')]
    const choices = [this.label()]
    while (scanner.take(/\|(?![\s!]*[<>$.,[])/)) choices.push(this.label())
    return ({ label }) => choices.some((accepts) => accepts(bare ? categoryOf(label) : label)) !== negated
  }

  private label(): (label: string) => boolean {
    const { scanner } = this
    const at = scanner.next()
    const [written, source] = scanner.take(/\/((?:\\.|[^/\\])*)\//) ?? scanner.take(LABEL) ?? []
    if (!written && scanner.peek('/')) scanner.fail('this / is never closed', 'esta / no se cierra')
    if (!written) scanner.expected('a label, a /pattern/ or __', 'una etiqueta, un /patrón/ o __')
    if (source === undefined) return (label) => written === '__' || label === written
    return scanner.regExp(source.replace(/^\(\?i\)/, ''), { ignoresCase: source.startsWith('(?i)') }, at)
  }

  private startsRelation(): boolean {
    this.scanner.refuseAny(UNSUPPORTED)
    return !!(this.scanner.peek(/[![]/) ?? this.scanner.peek(RELATION))
  }

  private either(): Test {
    const choices = [this.both()]
    while (this.scanner.take('|')) choices.push(this.both())
    return (node, all) => choices.some((test) => test(node, all))
  }

  private both(): Test {
    const parts = [this.relation()]
    while (this.scanner.take('&') ?? this.startsRelation()) parts.push(this.relation())
    return (node, all) => parts.every((test) => test(node, all))
  }

  private relation(): Test {
    const { scanner } = this
    const negated = !!scanner.take('!')
    scanner.refuseAny(UNSUPPORTED)
    if (scanner.take('[')) {
      const group = scanner.within(']', () => this.either())
      return (node, all) => group(node, all) !== negated
    }
    const related = relationNamed(scanner.take(RELATION)?.[0] ?? '')
    if (!related) return scanner.expected('a relation, such as <', 'una relación, como <')
    const other = this.node()
    return (node, all) => related(node, all).some((one) => other(one, all)) !== negated
  }
}

/** Throws an `InputError` with the place and cause of the first mistake. Sentences with no tree give no hit. */
export function readTregex(text: string): (sentences: readonly Sentence[]) => Hit[] {
  const scanner = new Scanner(normalised(text))
  const matches = new Parser(scanner).pattern()
  if (!scanner.isDone) scanner.expected('a relation, such as <', 'una relación, como <')
  return (sentences) =>
    sentences.flatMap((one, sentence) => {
      const nodes = nodesOf(one)
      return nodes
        .filter((node) => matches(node, nodes))
        .map(({ words: { start, end }, phrase }) => ({ sentence, start, end, phrase }))
    })
}
