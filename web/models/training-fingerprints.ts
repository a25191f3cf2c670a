import { hashText } from '../../core/base/hash'
import type { Layer, Sentence } from '../../core/corpus/sentence'
import { yieldToEventLoop } from '../lib/event-loop'

const STEP_MS = 6

const hash = (text: string): number => hashText(text) >>> 0

/** Hashes of the training sentences, which show whether a saved model is up to date with the corpus. */
export class TrainingFingerprints {
  private readonly fingerprints = new WeakMap<Sentence, number>()

  constructor(private readonly layers: readonly Layer[]) {}

  /** A hash of the sentence's approved annotation. Undefined if none of the model's layers is approved. */
  of(sentence: Sentence | undefined): number | undefined {
    if (!sentence?.approved) return undefined
    const known = this.fingerprints.get(sentence)
    if (known !== undefined) return known
    const approved = this.layers.filter((layer) => sentence.approved?.[layer])
    if (approved.length === 0) return undefined
    let text = `${sentence.id} ${approved.join()}`
    for (const { form, tag, fullTag, lemma } of sentence.tokens) {
      text += `\n${form}\t${tag?.value}\t${fullTag?.value ?? ''}\t${lemma?.value ?? ''}`
    }
    if (approved.includes('chunks')) text += sentence.chunks?.map(({ label, start, end }) => [label, start, end]).join()
    if (approved.includes('tree')) text += JSON.stringify(sentence.tree?.forest)
    const fingerprint = hash(text)
    this.fingerprints.set(sentence, fingerprint)
    return fingerprint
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
}
