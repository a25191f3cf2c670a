/** One way to attach a word. */
export interface ArcCandidate {
  /** 0 is the root, and words count from 1. */
  readonly head: number
  readonly relation: string
  readonly probability: number
}
