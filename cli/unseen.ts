// The option and the notice that every scoring command shares.
import { Option } from 'commander'

export interface UnseenOptions {
  readonly includeUnseen?: boolean
}

export function unseenOption(): Option {
  return new Option('--include-unseen', 'also score layers that were accepted unseen, which nobody has read')
}

export function describeUnseen(layer: string, sentences: number, { includeUnseen }: UnseenOptions): string {
  const fate = includeUnseen ? 'included' : 'left out; see --include-unseen'
  return `sentences with ${layer} accepted unseen: ${sentences} (${fate})`
}
