// Weighs a model's opinion against the annotation of identical contexts.

/** The model's opinion counts for as much as this many identical contexts. */
const MODEL_WEIGHT = 3

/** A label's probability: the model's as a prior, updated by the label's count in identical contexts. */
export const posterior = (probability: number, votes: number, allVotes: number): number =>
  (MODEL_WEIGHT * probability + votes) / (MODEL_WEIGHT + allVotes)

/** The constant lowers the score where both values are improbable, as for an unknown word. */
export const suspicionOf = (rival: number, own: number): number => rival / (rival + own + 0.005)
