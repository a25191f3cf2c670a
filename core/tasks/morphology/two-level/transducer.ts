// Runs two-level rules in parallel, by depth-first search, to analyse or generate a form (Koskenniemi 1983).
import { append } from '../lexicon'
import { type CompiledRules, EDGE, OTHER } from './compile'
import { DEAD } from './languages'
import type { LetterPair } from './notation'

/** A lexical string and its spelling, letter by letter. */
export type LetterAlignment = readonly LetterPair[]

export const sideOf = (alignment: LetterAlignment, side: keyof LetterPair): string =>
  alignment.map((pair) => pair[side]).join('')

/** Limits on the search, which permissive rules could otherwise make endless. */
const MAX_EPSILON_RUN = 4
const MOST_RESULTS = 50
const MOST_STEPS = 50_000
const LONGEST_WORD = 200

/** The rules, run side by side: a string of pairs is right if every rule accepts it. */
export class Transducer {
  private readonly symbols = { lexical: new Map<string, number[]>(), surface: new Map<string, number[]>() }

  constructor(private readonly compiled: CompiledRules) {
    compiled.pairs.forEach(({ lexical, surface }, symbol) => {
      if (symbol <= OTHER) return
      append(this.symbols.lexical, lexical, symbol)
      append(this.symbols.surface, surface, symbol)
    })
  }

  /** The spellings of a lexical string such as `fox+s`. */
  generate(lexical: string): LetterAlignment[] {
    return this.search(lexical, 'lexical', () => true)
  }

  /** The lexical strings with this surface form. `isPrefix` prunes strings that begin no lexicon entry. */
  analyse(surface: string, isPrefix: (lexical: string) => boolean): LetterAlignment[] {
    return this.search(surface, 'surface', isPrefix)
  }

  private search(given: string, side: keyof LetterPair, isPrefix: (written: string) => boolean): LetterAlignment[] {
    const letters = [...given]
    const other = side === 'lexical' ? 'surface' : 'lexical'
    const results: LetterAlignment[] = []
    const path: LetterPair[] = []
    let steps = 0
    const visit = (at: number, states: readonly number[], written: string, epsilonRun: number): void => {
      if (++steps > MOST_STEPS || results.length >= MOST_RESULTS) return
      const follow = (symbol: number, pair: LetterPair, read: number): void => {
        const next = isPrefix(written + pair[other]) ? this.move(states, symbol) : undefined
        if (!next) return
        path.push(pair)
        visit(at + read, next, written + pair[other], read ? 0 : epsilonRun + 1)
        path.pop()
      }
      const letter = letters[at]
      if (letter === undefined) {
        const last = this.move(states, EDGE)
        if (last?.every((state, rule) => this.compiled.rules[rule].accepts[state])) results.push([...path])
      } else if (!this.symbols.lexical.has(letter)) follow(OTHER, { lexical: letter, surface: letter }, 1)
      for (const symbol of this.symbols[side].get(letter) ?? []) follow(symbol, this.compiled.pairs[symbol], 1)
      if (epsilonRun === MAX_EPSILON_RUN) return
      for (const symbol of this.symbols[side].get('') ?? []) follow(symbol, this.compiled.pairs[symbol], 0)
    }
    const start = this.move(
      this.compiled.rules.map(() => 0),
      EDGE,
    )
    if (start && letters.length <= LONGEST_WORD) visit(0, start, '', 0)
    return results
  }

  private move(states: readonly number[], symbol: number): number[] | undefined {
    const next: number[] = []
    for (const [rule, { moves }] of this.compiled.rules.entries()) {
      const state = moves[states[rule]][symbol]
      if (state === DEAD) return undefined
      next.push(state)
    }
    return next
  }
}
