// A value is scored as the sum of its parts: the whole value, and its single features or its morphemes' glosses.
import { hashText } from '../../base/hash'
import { Labels } from '../../ml/crf/labels'
import type { Field } from './field'
import { morphemesOf } from './morphemes'

export interface Value {
  readonly text: string
  readonly hash: number
  /** The numbers of its parts. Values that share a part share that part's weights. */
  readonly parts: readonly number[]
  /** In a bundle, the hashes of each feature's name and value. */
  readonly attributes: readonly (readonly [name: number, value: number])[]
}

/** The values that a field has had, each with a number. The empty value is always number 0. */
export class Values {
  private readonly numbers: Labels
  private readonly described: Value[] = []

  /** Parts are numbered along with whole values. A single feature is named with a leading bar. */
  constructor(
    private field: Field,
    names: readonly string[] = [''],
  ) {
    this.numbers = new Labels(names)
  }

  get names(): readonly string[] {
    return this.numbers.names
  }

  setField(field: Field): void {
    this.field = field
    this.described.length = 0
  }

  add(text: string): number {
    for (const part of this.partsOf(text)) this.numbers.add(part)
    return this.numbers.add(text)
  }

  at(number: number): Value {
    return (this.described[number] ??= this.describe(this.names[number]))
  }

  /** A value that was never added has only the parts that other values have. */
  of(text: string): Value {
    const number = this.numbers.find(text)
    return number === undefined ? this.describe(text) : this.at(number)
  }

  private describe(text: string): Value {
    const parts = this.partsOf(text)
    const singles = this.field.values === 'features' ? parts.filter((part) => part.startsWith('|')) : []
    return {
      text,
      hash: hashText(text),
      parts: [...new Set([text, ...parts])].flatMap((part) => this.numbers.find(part) ?? []),
      attributes: singles.map((single) => [hashText(single.split('=')[0]), hashText(single)]),
    }
  }

  private partsOf(text: string): string[] {
    if (this.field.values === 'features') return text ? text.split('|').map((single) => `|${single}`) : []
    return this.field.alignsWith ? morphemesOf(text).filter(Boolean) : []
  }
}
