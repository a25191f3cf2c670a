// Reads an unbinarised PCFG off a treebank (Charniak, 1996), and finds examples of a grammar's rules.
import { type Sentence, wordsOf } from '../../../corpus/sentence'
import type { LabelledSpan, Span } from '../../../corpus/values'
import type { Progress } from '../../../ml/method'
import { bracketsOf, nest, type Nested } from '../brackets'
import { type Pcfg, type Production, ProductionCounts } from '../grammar/pcfg'
import { TERMINAL_KINDS, type TerminalKind, terminalsOf } from './samples'
import { groupByLeft, keyOfRule, nonTerminal, terminal } from './trace'

/** The start symbol of a grammar that is made from trees. A parser writes no bracket for it. */
export const ROOT = 'ROOT'

/** With words as the terminals, each tag is a non-terminal above its word. */
function productionsOf(sentence: Sentence, kind: TerminalKind): (Production & Span)[] {
  const [tags, words] = [terminalsOf(sentence, 'tags'), wordsOf(sentence)]
  const found: (Production & Span)[] = []
  function visit({ bracket: { label, start, end }, children }: Nested<LabelledSpan>): void {
    const right = children.map((child) =>
      typeof child === 'number' ? { name: tags[child], terminal: kind === 'tags' } : nonTerminal(child.bracket.label),
    )
    found.push({ left: label, right, start, end })
    for (const child of children)
      if (typeof child !== 'number') visit(child)
      else if (kind === 'words')
        found.push({ left: tags[child], right: [terminal(words[child])], start: child, end: child + 1 })
  }
  const children = nest(bracketsOf(sentence.tree?.forest ?? []), words.length)
  visit({ bracket: { label: ROOT, start: 0, end: words.length }, children })
  return found
}

/** Each symbol's rules together, the likeliest first. */
export function likeliestFirst({ start, rules }: Pcfg): Pcfg {
  const groups = [...groupByLeft(rules).values()]
  return { start, rules: groups.flatMap((group) => group.sort((a, b) => b.probability - a.probability)) }
}

/** By relative frequency. The sentences must be tagged and have trees. */
export function readOffGrammar(sentences: readonly Sentence[], kind: TerminalKind, progress?: Progress): Pcfg {
  const counts = new ProductionCounts()
  sentences.forEach((sentence, place) => {
    progress?.(place / sentences.length)
    for (const production of productionsOf(sentence, kind)) counts.add(production)
  })
  return likeliestFirst(counts.toPcfg(ROOT))
}

export interface RuleExample extends Span {
  /** The index of the sentence. */
  readonly sentence: number
}

export interface RuleUse {
  count: number
  /** The first few. */
  readonly examples: RuleExample[]
}

const MOST_EXAMPLES = 20

/** For each rule of the grammar, how often the trees have it, over tags or over words. */
export function findRules({ rules }: Pcfg, sentences: readonly Sentence[], progress?: Progress): RuleUse[] {
  const uses = rules.map((): RuleUse => ({ count: 0, examples: [] }))
  const byKey = new Map(rules.map((rule, place) => [keyOfRule(rule), uses[place]]))
  sentences.forEach((tree, sentence) => {
    progress?.(sentence / sentences.length)
    // A rule with no tag or word in it is found both ways, and counts once.
    const counted = new Set<RuleUse>()
    for (const kind of TERMINAL_KINDS) {
      const earlier = new Set(counted)
      for (const { start, end, ...production } of productionsOf(tree, kind)) {
        const use = byKey.get(keyOfRule(production))
        if (!use || earlier.has(use)) continue
        counted.add(use)
        if (use.count++ < MOST_EXAMPLES) use.examples.push({ sentence, start, end })
      }
    }
  })
  return uses
}
