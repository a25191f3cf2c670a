import type { Cause, ReadContext } from './format'

const MAX_KINDS = 30

/** Counts what a reader leaves out or changes, so that each kind gets one warning with its first line. */
export class Omissions {
  private readonly kinds = new Map<string, { es: string; line: number; count: number }>()

  add(line: number, ...[en, es]: Cause): void {
    const kind = this.kinds.get(en)
    if (kind) kind.count++
    else if (this.kinds.size < MAX_KINDS) this.kinds.set(en, { es, line, count: 1 })
  }

  report(context: ReadContext): void {
    for (const [en, { es, line, count }] of this.kinds) {
      if (count === 1) context.remark(`${en} (line ${line})`, `${es} (línea ${line})`)
      else context.remark(`${en} (${count} times, from line ${line})`, `${es} (${count} veces, desde la línea ${line})`)
    }
  }
}
