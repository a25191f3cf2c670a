// Every regular expression that a user writes is compiled here. The platform's engine can take exponential time and
// cannot be stopped, so that engine only checks the syntax.
import { excerpt, type Fault, InputError } from '../errors'
import { matchWithinLimit } from './backtracking'
import { linearMatcher } from './linear'
import { parsePattern, type PatternNode } from './syntax'

export interface PatternOptions {
  readonly ignoresCase?: boolean
  /** JavaScript's `u` flag. */
  readonly unicode?: boolean
  /** Whether the whole text must match, or any part. */
  readonly whole?: boolean
  /** Where the pattern is written, for faults. */
  readonly place?: Omit<Fault, 'cause'>
}

const MAX_DEPTH = 100
/** Rules test the same words again and again. */
const MAX_CACHED = 5000

/** Without the `u` flag, JavaScript reads a surrogate pair as two characters. Making both halves high stops RE2 from joining them. */
const splitSurrogates = (text: string): string =>
  text.replace(/[\udc00-\udfff]/g, (low) => String.fromCharCode(low.charCodeAt(0) - 0x400))

function depthOf(source: string): number {
  let [depth, deepest] = [0, 0]
  for (const [piece] of source.matchAll(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|[()]/g))
    deepest = Math.max(deepest, (depth += piece === '(' ? 1 : piece === ')' ? -1 : 0))
  return deepest
}

/**
 * A test for a regular expression in JavaScript's syntax. Throws `SyntaxError` if the source is invalid. The test runs in linear
 * time, unless the pattern has lookaround or a backreference: then it throws `InputError` after a limit of steps.
 */
export function compilePattern(source: string, options: PatternOptions = {}): (text: string) => boolean {
  const { ignoresCase, unicode, whole, place } = options
  const flags = (ignoresCase ? 'i' : '') + (unicode ? 'u' : '')
  RegExp(source, flags)
  if (depthOf(source) > MAX_DEPTH) throw new SyntaxError('too many brackets are open')
  const prepared = (text: string): string => (unicode ? text : splitSurrogates(text))
  let matches: ((text: string) => boolean | undefined) | undefined
  // Compiled on first use, since editors read the rules at every keystroke only to check them.
  const compile = (): NonNullable<typeof matches> => {
    const pattern: PatternNode = parsePattern(prepared(whole ? `^(?:${source})$` : source), flags)
    return linearMatcher(pattern) ?? ((text) => matchWithinLimit(pattern, text))
  }
  const cache = new Map<string, boolean>()
  return (text) => {
    const result = cache.get(text) ?? (matches ??= compile())(prepared(text))
    if (result === undefined) {
      const [shown, word] = [excerpt(source), excerpt(text)]
      const en = `the pattern “${shown}” takes too long on “${word}”; write it without lookaround or backreferences`
      const es = `el patrón «${shown}» tarda demasiado con «${word}»; escríbelo sin aserciones de contexto ni retrorreferencias`
      throw new InputError({ ...place, cause: { en, es } })
    }
    if (cache.size === MAX_CACHED) cache.clear()
    cache.set(text, result)
    return result
  }
}
