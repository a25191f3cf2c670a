// The matcher of the ECMAScript standard (section 22.2.2), with a count of its steps, which the platform's own lacks.
import type { PatternNode, Repeat } from './syntax'

const MOST_STEPS = 1_000_000

/** What each group has matched, by number and by name. */
type Captures = Readonly<Record<number | string, { readonly index: number; readonly text: string } | undefined>>
type Continuation = (at: number, captures: Captures) => boolean

class Backtracker {
  private steps = 0

  constructor(private readonly characters: readonly string[]) {}

  /** Whether the node matches from `at` in the direction `step`, in such a way that `next` does too. */
  match(node: PatternNode, at: number, step: 1 | -1, captures: Captures, next: Continuation): boolean {
    this.spend(1)
    switch (node.kind) {
      case 'character': {
        const character = this.characters[step > 0 ? at : at - 1]
        return character !== undefined && character.search(node.test) === 0 && next(at + step, captures)
      }
      case 'boundary':
        return this.isBoundary(node.source, at) && next(at, captures)
      case 'choice':
        return node.items.some((item) => this.match(item, at, step, captures, next))
      case 'sequence': {
        const from =
          (index: number): Continuation =>
          (reached, found) =>
            node.items[index]
              ? this.match(node.items[index], reached, step, found, from(index + step))
              : next(reached, found)
        return from(step > 0 ? 0 : node.items.length - 1)(at, captures)
      }
      case 'group':
        return this.match(node.inner, at, step, captures, (end, found) => {
          this.spend(Math.abs(end - at) + node.index)
          const capture = {
            index: node.index,
            text: this.characters.slice(Math.min(at, end), Math.max(at, end)).join(''),
          }
          return next(end, { ...found, [node.index]: capture, ...(node.name && { [`<${node.name}`]: capture }) })
        })
      case 'look': {
        let inside = captures
        const holds = this.match(node.inner, at, node.behind ? -1 : 1, captures, (_, found) => !!(inside = found))
        return holds !== node.negated && next(at, inside)
      }
      case 'backreference': {
        const wanted = captures[typeof node.group === 'string' ? `<${node.group}` : node.group]?.text ?? ''
        const end = at + step * [...wanted].length
        this.spend(wanted.length)
        if (end < 0 || end > this.characters.length) return false
        const found = this.characters.slice(Math.min(at, end), Math.max(at, end)).join('')
        return (
          (node.ignoresCase ? found.toUpperCase() === wanted.toUpperCase() : found === wanted) && next(end, captures)
        )
      }
      case 'repeat':
        return this.repeat(node, 0, at, step, captures, next)
    }
  }

  private repeat(
    node: Repeat,
    count: number,
    at: number,
    step: 1 | -1,
    captures: Captures,
    next: Continuation,
  ): boolean {
    const [first, last] = node.groups
    const again = (): boolean => {
      if (count === node.most) return false
      const isOutside = ([, capture]: [string, Captures[string]]): boolean =>
        !capture || capture.index < first || capture.index > last
      const cleared = first > last ? captures : Object.fromEntries(Object.entries(captures).filter(isOutside))
      return this.match(
        node.inner,
        at,
        step,
        cleared,
        (end, found) => (end !== at || count < node.least) && this.repeat(node, count + 1, end, step, found, next),
      )
    }
    if (count < node.least) return again()
    return node.lazy ? next(at, captures) || again() : again() || next(at, captures)
  }

  private isBoundary(source: string, at: number): boolean {
    if (source === '^') return at === 0
    if (source === '$') return at === this.characters.length
    const [before, after] = [at - 1, at].map((index) => /\w/.test(this.characters[index] ?? ''))
    return (before !== after) === (source === '\\b')
  }

  private spend(steps: number): void {
    if ((this.steps += steps) > MOST_STEPS) throw new RangeError('too many steps')
  }
}

/** Whether some part of the text matches. Nothing if finding out takes too many steps, or too much of the stack. */
export function matchWithinLimit(pattern: PatternNode, text: string): boolean | undefined {
  const characters = [...text]
  const backtracker = new Backtracker(characters)
  try {
    for (let at = 0; at <= characters.length; at++) if (backtracker.match(pattern, at, 1, {}, () => true)) return true
    return false
  } catch (error) {
    // Firefox has an error of its own for a full stack.
    if (!(error instanceof RangeError) && (error as Error).name !== 'InternalError') throw error
  }
}
