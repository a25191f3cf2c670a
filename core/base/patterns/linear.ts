// RE2 runs in linear time, but reads `\s`, `[[:alpha:]]`, `\p{…}` and case otherwise than JavaScript does. So each class
// is given to it as the plain ranges of characters that JavaScript matches.
import { RE2JS, RE2JSException } from 're2js'
import type { PatternNode } from './syntax'

const BLOCK = 0x400
const BOUNDARIES: Readonly<Record<string, string>> = { '^': '\\A', $: '\\z' }
const MOST_CLASSES = 1000

const blocks: string[] = []
const classes = new Map<string, string>()

const escaped = (code: number): string => `\\x{${code.toString(16)}}`

/** Blocks keep high and low surrogates apart, so that none pair up. */
function blockAt(index: number): string {
  return (blocks[index] ??= String.fromCodePoint(...Array.from({ length: BLOCK }, (_, at) => index * BLOCK + at)))
}

function classOf(test: RegExp): string {
  const known = classes.get(String(test))
  if (known) return known
  const runs = new RegExp(`(?:${test.source})+`, test.flags)
  let ranges = ''
  for (let first = 0; first < (test.unicode ? 0x110000 : 0x10000); first += BLOCK) {
    const width = first < 0x10000 ? 1 : 2
    for (const { 0: run, index } of blockAt(first / BLOCK).matchAll(runs))
      ranges += `${escaped(first + index / width)}-${escaped(first + (index + run.length) / width - 1)}`
  }
  if (classes.size === MOST_CLASSES) classes.clear()
  const written = ranges ? `[${ranges}]` : '[^\\x{0}-\\x{10ffff}]'
  classes.set(String(test), written)
  return written
}

/** Nothing if the pattern has lookaround or a backreference. */
function inRe2Syntax(node: PatternNode): string | undefined {
  switch (node.kind) {
    case 'character':
      return node.literal ? escaped(node.literal.codePointAt(0) ?? 0) : classOf(node.test)
    case 'boundary':
      return BOUNDARIES[node.source] ?? node.source
    case 'group':
      return inRe2Syntax(node.inner)
    case 'sequence':
    case 'choice': {
      const items = node.items.map(inRe2Syntax)
      return items.includes(undefined) ? undefined : `(?:${items.join(node.kind === 'choice' ? '|' : '')})`
    }
    case 'repeat': {
      const inner = inRe2Syntax(node.inner)
      return inner && `(?:${inner}){${node.least},${node.most === Infinity ? '' : node.most}}`
    }
  }
}

/** Whether some part of a text matches. Nothing for a pattern that RE2 lacks, or that repeats over 1,000 times. */
export function linearMatcher(pattern: PatternNode): ((text: string) => boolean) | undefined {
  const source = inRe2Syntax(pattern)
  if (source === undefined) return undefined
  try {
    const compiled = RE2JS.compile(source)
    return (text) => compiled.test(text)
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error
  }
}
