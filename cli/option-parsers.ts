import { InvalidArgumentError } from 'commander'

/** Parses a list separated by commas, each of whose items is one of `choices`. `plural` names them in the error. */
export function listOf<Name extends string>(choices: readonly Name[], plural: string): (list: string) => Name[] {
  return (list) =>
    list.split(',').map((name) => {
      const choice = choices.find((other) => other === name.trim())
      if (!choice) throw new InvalidArgumentError(`The ${plural} are ${choices.join(', ')}.`)
      return choice
    })
}

type Pairs = readonly (readonly [string, string])[]

/** Collects the values of a repeatable option that is written as `shape`, such as `KEY=VALUE`. */
export function repeatedPairs(shape: string): (pair: string, earlier?: Pairs) => Pairs {
  return (pair, earlier = []) => {
    const at = pair.indexOf('=')
    if (at < 1) throw new InvalidArgumentError(`Write it as ${shape}.`)
    return [...earlier, [pair.slice(0, at), pair.slice(at + 1)]]
  }
}
