// Each rule becomes an automaton over pairs of a lexical and a surface letter, that is, a transducer (Koskenniemi 1983).
import type { Fault } from '../../../base/errors'
import { append } from '../lexicon'
import { type Dfa, type Language, Languages, MARKER } from './languages'
import type { ContextPattern, LetterPair, TwoLevelDescription, TwoLevelRule } from './notation'

/** The first two symbols: the edge of the word, and any letter that the description does not name, as itself. */
export const [EDGE, OTHER] = [0, 1]
const UNNAMED: LetterPair = { lexical: '\n', surface: '\n' }
/** The morpheme boundary. It has no surface letter unless the alphabet gives it one. */
export const MORPHEME_BOUNDARY = '+'
const MOST_STATES = 2000

export interface CompiledRule extends Dfa {
  readonly name: string
}

export interface CompiledRules {
  /** By symbol. */
  readonly pairs: readonly LetterPair[]
  readonly rules: readonly CompiledRule[]
  readonly faults: readonly Fault[]
}

/** The pairs that are written anywhere, and each letter as itself unless the alphabet says what else it is. */
function feasiblePairs({ alphabet, sets, rules }: TwoLevelDescription): LetterPair[] {
  const declared = alphabet.some(({ lexical }) => lexical === MORPHEME_BOUNDARY)
    ? []
    : [{ lexical: MORPHEME_BOUNDARY, surface: '' }]
  declared.push(...alphabet)
  const written: LetterPair[] = [...declared, ...rules]
  const letters = new Set([...sets.values()].flat())
  const visit = (pattern: ContextPattern): void => {
    if ('parts' in pattern) pattern.parts.forEach(visit)
    else if ('inner' in pattern) visit(pattern.inner)
    else if (pattern.kind === 'pair') {
      const sides = [pattern.lexical, pattern.surface].flatMap((side) =>
        side === undefined || sets.has(side) ? [] : side,
      )
      for (const side of sides) letters.add(side)
      if (sides.length === 2 && sides[0] !== sides[1]) written.push({ lexical: sides[0], surface: sides[1] })
    }
  }
  for (const { contexts } of rules) contexts.flat().forEach(visit)
  for (const { lexical, surface } of written) letters.add(lexical).add(surface)
  for (const { lexical } of [...declared, { lexical: '' }]) letters.delete(lexical)
  const all = [...written, ...[...letters].map((letter) => ({ lexical: letter, surface: letter }))]
  const distinct = new Map(all.map(({ lexical, surface }) => [`${lexical}\n${surface}`, { lexical, surface }]))
  return [UNNAMED, UNNAMED, ...distinct.values()]
}

class Compiler {
  readonly languages: Languages
  private readonly anything: Language

  constructor(
    private readonly pairs: readonly LetterPair[],
    private readonly sets: TwoLevelDescription['sets'],
  ) {
    this.languages = new Languages(pairs.length)
    this.anything = this.languages.star(this.languages.symbols([...pairs.keys()]))
  }

  /** `=>`: the pair occurs nowhere but in the contexts. A marker points at the occurrence that is being tested. */
  restriction(centre: LetterPair, contexts: TwoLevelRule['contexts']): Language {
    const { languages, anything } = this
    const marked = languages.sequence(languages.symbols([MARKER]), this.exactly(centre))
    const unlicensed = languages.and(
      languages.sequence(anything, marked, anything),
      languages.not(this.within(contexts, marked)),
    )
    return languages.not(languages.unmarked(unlicensed))
  }

  /** `<=`: in the contexts, the lexical letter is spelled no other way. For an insertion, leaving it out is one way. */
  coercion({ lexical, surface, contexts }: TwoLevelRule): Language {
    const { languages } = this
    const others = this.matching((pair) => pair.lexical === lexical && pair.surface !== surface)
    return languages.not(this.within(contexts, lexical ? others : languages.or(others, languages.empty)))
  }

  /** `/<=`: the pair never occurs in the contexts. */
  exclusion(rule: TwoLevelRule): Language {
    return this.languages.not(this.within(rule.contexts, this.exactly(rule)))
  }

  private within(contexts: TwoLevelRule['contexts'], centre: Language): Language {
    const { languages, anything } = this
    const each = contexts.map(([left, right]) => languages.sequence(this.of(left), centre, this.of(right), anything))
    return languages.sequence(anything, languages.or(...each))
  }

  private of(pattern: ContextPattern): Language {
    const { languages } = this
    switch (pattern.kind) {
      case 'edge':
        return languages.symbols([EDGE])
      case 'sequence':
        return languages.sequence(...pattern.parts.map((part) => this.of(part)))
      case 'choice':
        return languages.or(...pattern.parts.map((part) => this.of(part)))
      case 'optional':
        return languages.or(this.of(pattern.inner), languages.empty)
      case 'repeated':
        return languages.star(this.of(pattern.inner))
      case 'pair': {
        const fits = (side: string | undefined, letter: string): boolean =>
          side === undefined || (this.sets.get(side)?.includes(letter) ?? side === letter)
        // The boundary is never itself on the surface, so written alone it means "however it is spelled".
        const surface =
          pattern.lexical === MORPHEME_BOUNDARY && pattern.surface === MORPHEME_BOUNDARY ? undefined : pattern.surface
        return this.matching((pair) => fits(pattern.lexical, pair.lexical) && fits(surface, pair.surface))
      }
    }
  }

  private exactly({ lexical, surface }: LetterPair): Language {
    return this.matching((pair) => pair.lexical === lexical && pair.surface === surface)
  }

  private matching(fits: (pair: LetterPair) => boolean): Language {
    return this.languages.symbols(
      [...this.pairs.keys()].filter((symbol) => symbol !== EDGE && fits(this.pairs[symbol])),
    )
  }
}

export function compileRules(description: TwoLevelDescription): CompiledRules {
  const pairs = feasiblePairs(description)
  const compiler = new Compiler(pairs, description.sets)
  const rules: CompiledRule[] = []
  const tooLarge = new Set<number>()
  const add = ({ name, line }: TwoLevelRule, language: Language): void => {
    const automaton = tooLarge.has(line) ? undefined : compiler.languages.automatonOf(language, MOST_STATES)
    if (automaton) rules.push({ name, ...automaton })
    else tooLarge.add(line)
  }
  const restrictions = new Map<string, TwoLevelRule[]>()
  for (const rule of description.rules) {
    if (rule.operator === '/<=') add(rule, compiler.exclusion(rule))
    if (rule.operator.startsWith('<=')) add(rule, compiler.coercion(rule))
    if (rule.operator.endsWith('=>')) append(restrictions, `${rule.lexical}\n${rule.surface}`, rule)
  }
  // Rules that each confine one pair to their own context would forbid each other, so their contexts are pooled.
  for (const samePair of restrictions.values()) {
    const name = [...new Set(samePair.map((rule) => rule.name))].join(', ')
    add(
      { ...samePair[0], name },
      compiler.restriction(
        samePair[0],
        samePair.flatMap(({ contexts }) => contexts),
      ),
    )
  }
  const cause = {
    en: `this rule needs more than ${MOST_STATES} states; simplify its contexts`,
    es: `esta regla necesita más de ${MOST_STATES} estados; simplifica sus contextos`,
  }
  return { pairs, rules, faults: [...tooLarge].map((line) => ({ line, cause })) }
}
