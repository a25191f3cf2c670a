/** Something that a user reads, in both languages of the workbench. The CLI prints the English. */
export interface Bilingual {
  readonly en: string
  readonly es: string
}

/** The answer to an edit that cannot be made, with the reason. */
export interface Refusal {
  readonly refused: Bilingual
}

export function refuse(en: string, es: string): Refusal {
  return { refused: { en, es } }
}

export function isRefusal(result: unknown): result is Refusal {
  return typeof result === 'object' && result !== null && 'refused' in result
}

/** What is wrong with some input, and where. Lines and columns count from 1. */
export interface Fault {
  readonly file?: string
  readonly line?: number
  readonly column?: number
  readonly cause: Bilingual
}

/** `FILE:LINE: cause`, with whichever parts are known. */
export function describeFault({ file, line, column, cause }: Fault, language: keyof Bilingual = 'en'): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':')
  return place ? `${place}: ${cause[language]}` : cause[language]
}

/** Bad input, as opposed to a bug: it is shown to the user without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError'
  readonly faults: readonly Fault[]

  constructor(faults: Fault | readonly Fault[]) {
    const all = [faults].flat()
    super(all.map((fault) => describeFault(fault)).join('\n'))
    this.faults = all
  }
}

/** The start of a value, to show in a message. */
export function excerpt(value: string): string {
  return value.length > 40 ? `${value.slice(0, 40)}…` : value
}
