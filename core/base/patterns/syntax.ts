// The structure of a JavaScript regular expression that the platform has already accepted. What each character, class
// or escape stands for is left to the platform, so that a pattern means the same whichever engine runs it.

export type PatternNode =
  /** `test` is global, and matches one character. `literal` is set if only one character can match. */
  | { readonly kind: 'character'; readonly test: RegExp; readonly literal?: string }
  | { readonly kind: 'boundary'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly PatternNode[] }
  | { readonly kind: 'group'; readonly inner: PatternNode; readonly index: number; readonly name?: string }
  | { readonly kind: 'look'; readonly inner: PatternNode; readonly behind: boolean; readonly negated: boolean }
  | { readonly kind: 'backreference'; readonly group: number | string; readonly ignoresCase: boolean }
  | Repeat

export interface Repeat {
  readonly kind: 'repeat'
  readonly inner: PatternNode
  readonly least: number
  readonly most: number
  readonly lazy: boolean
  /** The first and last group inside, which each repetition clears. */
  readonly groups: readonly [number, number]
}

const CLASS = /\[(?:\\[^]|[^\]\\])*\]/y
const ESCAPE =
  /\\(?:x[\da-fA-F]{2}|ud[89ab]\w\w\\ud[c-f]\w\w|u[\da-fA-F]{4}|c[a-zA-Z]|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])/uy
const UNICODE_ESCAPE = /\\[pPu]\{[^}]*\}/y
const REPEATS: Readonly<Record<string, [number, number]>> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] }

class Parser {
  private at = 0
  private groups = 0
  private readonly groupCount: number
  private readonly hasNames: boolean

  constructor(
    private readonly source: string,
    private flags: string,
  ) {
    const bare = source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, '_')
    this.groupCount = bare.match(/\((?!\?)|\(\?<[^=!]/g)?.length ?? 0
    this.hasNames = /\(\?<[^=!]/.test(bare)
  }

  choice(): PatternNode {
    const items = [this.sequence()]
    while (this.take(/\|/y)) items.push(this.sequence())
    return { kind: 'choice', items }
  }

  private take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.source) ?? undefined
    this.at += match?.[0].length ?? 0
    return match
  }

  private sequence(): PatternNode {
    const items: PatternNode[] = []
    while (!this.take(/(?=[|)]|$)/y)) items.push(this.repeated())
    return { kind: 'sequence', items }
  }

  private repeated(): PatternNode {
    const first = this.groups + 1
    const inner = this.atom()
    const [written, least, comma, most] = this.take(/[*+?]|\{(\d+)(,?)(\d*)\}/y) ?? []
    if (!written) return inner
    const bounds = REPEATS[written] ?? [Number(least), Number(comma ? most || Infinity : least)]
    const lazy = !!this.take(/\?/y)
    return { kind: 'repeat', inner, least: bounds[0], most: bounds[1], lazy, groups: [first, this.groups] }
  }

  private atom(): PatternNode {
    const [boundary] = this.take(/[$^]|\\[bB]/y) ?? []
    if (boundary) return { kind: 'boundary', source: boundary }
    return this.take(/\(/y) ? this.group() : (this.backreference() ?? this.character())
  }

  private group(): PatternNode {
    const [look, behind, sign] = this.take(/\?(<?)([=!])/y) ?? []
    if (look) return { kind: 'look', behind: !!behind, negated: sign === '!', inner: this.inside(this.flags) }
    const [plain, added, removed] = this.take(/\?([ims]*)-?([ims]*):/y) ?? []
    if (plain) return this.inside([...new Set(this.flags + added)].filter((flag) => !removed.includes(flag)).join(''))
    const [, name] = this.take(/\?<([^>]+)>/y) ?? []
    return { kind: 'group', index: ++this.groups, name, inner: this.inside(this.flags) }
  }

  private inside(flags: string): PatternNode {
    const outer = this.flags
    this.flags = flags
    const inner = this.choice()
    this.flags = outer
    this.at++
    return inner
  }

  private backreference(): PatternNode | undefined {
    const ignoresCase = this.flags.includes('i')
    const name = this.hasNames && this.take(/\\k<([^>]+)>/y)?.[1]
    if (name) return { kind: 'backreference', group: name, ignoresCase }
    const [written = '', digits] = this.take(/\\([1-9]\d*)/y) ?? []
    if (Number(digits) <= this.groupCount) return { kind: 'backreference', group: Number(digits), ignoresCase }
    // With no such group, it is an octal escape.
    this.at -= written.length
  }

  private character(): PatternNode {
    const isUnicode = this.flags.includes('u')
    const [written] =
      this.take(CLASS) ??
      (isUnicode ? this.take(UNICODE_ESCAPE) : undefined) ??
      this.take(ESCAPE) ??
      this.take(/[^]/uy) ??
      []
    const plain = written !== '.' && /^(?:[^]|\\\W)$/u.test(written) ? [...written].at(-1) : undefined
    const test = new RegExp(written === '\\' ? '\\\\' : written, `${this.flags}g`)
    const hasCase = this.flags.includes('i') && plain?.toLowerCase() !== plain?.toUpperCase()
    return { kind: 'character', test, literal: hasCase ? undefined : plain }
  }
}

export function parsePattern(source: string, flags: string): PatternNode {
  return new Parser(source, flags).choice()
}
