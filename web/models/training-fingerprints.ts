import { hashText } from '../../core/base/hash'
import { fingerprintLayers, withCompanions } from '../../core/corpus/layers/kinds'
import type { LayerId } from '../../core/corpus/layers/layer'
import type { Sentence } from '../../core/corpus/sentence'
import { yieldToEventLoop } from '../lib/event-loop'

const STEP_MS = 6

/** Hashes of the training sentences, which show whether a saved model is up to date with the corpus. */
export class TrainingFingerprints {
  private readonly fingerprints = new WeakMap<Sentence, number>()

  /** The model learns `layers`, and only reads `inputs`. */
  constructor(
    private readonly layers: readonly LayerId[],
    private readonly inputs: readonly LayerId[] = [],
  ) {}

  /** A hash of the sentence's approved annotation. Undefined if none of the model's layers is approved. */
  of(sentence: Sentence | undefined): number | undefined {
    if (!sentence?.approved) return undefined
    const known = this.fingerprints.get(sentence)
    if (known !== undefined) return known
    const approved = this.approvedIn(sentence)
    if (approved.length === 0) return undefined
    const fingerprint = this.hash(sentence, approved)
    this.fingerprints.set(sentence, fingerprint)
    return fingerprint
  }

  /** Whether all that the model learned from `before` still holds, as when one more layer is approved. */
  stillHolds(before: Sentence, after: Sentence | undefined): boolean {
    const approved = this.approvedIn(before)
    return !!after && approved.every((id) => after.approved?.[id]) && this.hash(after, approved) === this.of(before)
  }

  /** Fills the cache in short steps, since hashing a large corpus takes seconds. */
  async precompute(sentences: readonly Sentence[], signal: AbortSignal): Promise<void> {
    for (let next = 0; next < sentences.length;) {
      await yieldToEventLoop()
      signal.throwIfAborted()
      for (const until = performance.now() + STEP_MS; next < sentences.length && performance.now() < until;) {
        this.of(sentences[next++])
      }
    }
  }

  /** The sentences with an approved layer, in order of approval. */
  trainingSentences(sentences: readonly Sentence[]): Sentence[] {
    return sentences
      .filter((sentence) => this.layers.some((layer) => sentence.approved?.[layer]))
      .sort((a, b) => (a.effort?.approvedAt ?? 0) - (b.effort?.approvedAt ?? 0))
  }

  private approvedIn({ approved }: Sentence): LayerId[] {
    return this.layers.filter((id) => approved?.[id])
  }

  private hash(sentence: Sentence, approved: readonly LayerId[]): number {
    const values = fingerprintLayers(sentence, [...withCompanions(sentence, approved), ...this.inputs])
    return hashText(`${sentence.id}\n${values}`) >>> 0
  }
}
