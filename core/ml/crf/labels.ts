import * as v from 'valibot'

/** The names of a model's labels, numbered in the order in which they were first seen. */
export class Labels {
  readonly names: string[] = []
  private readonly numbers = new Map<string, number>()

  constructor(names: readonly string[] = []) {
    for (const name of names) this.add(name)
  }

  add(name: string): number {
    const known = this.numbers.get(name)
    if (known !== undefined) return known
    this.numbers.set(name, this.names.length)
    return this.names.push(name) - 1
  }

  find(name: string): number | undefined {
    return this.numbers.get(name)
  }

  static load(json: unknown): Labels {
    return new Labels(v.parse(v.object({ labels: v.array(v.string()) }), json).labels)
  }
}
