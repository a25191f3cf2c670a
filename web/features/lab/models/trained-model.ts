/** A model file that is about to be stored in the project. */
export interface TrainedModel {
  readonly bytes: Uint8Array
  /** The hashes of the training sentences, by which a test detects overlap with them. */
  readonly exposure?: Uint8Array
  readonly parts: { task: string; method: string; options: Record<string, string | number | boolean> }[]
}
