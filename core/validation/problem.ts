import type { Bilingual } from '../base/errors'

export interface Problem {
  /** A stable name, for scripts. */
  readonly rule: string
  /** Counted from 0. A problem of the whole sentence is on its first word, and an empty node's on the word before it. */
  readonly word: number
  readonly message: Bilingual
}

export type Report = (rule: string, word: number, en: string, es: string) => void
