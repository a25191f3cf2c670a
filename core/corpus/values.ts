// What every kind of layer is made of.

/**
 * Who gave a value. A model may replace only its own suggestions. `file` is a suggestion that was imported: it stays
 * until a person changes it or asks for the model's. `person` is typed, or imported as gold.
 */
export type Origin = 'model' | 'file' | 'person'

export interface Decision {
  readonly value: string
  readonly origin: Origin
}

/** Words `start` to `end`, counted from 0, the end excluded. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface LabelledSpan extends Span {
  readonly label: string
}
