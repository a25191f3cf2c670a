import type { Span } from '../../../corpus/values'
import type { Labels } from '../../../ml/crf/labels'
import type { ChunkPins } from '../../../ml/pins'
import { isUnfinished, type NumberedSpan, stateCount, statesOf } from './states'

/** Constrains pinned words to their states. A pinned span with an unknown label is decoded as outside. */
export function restrictToPins(scores: Float64Array, length: number, labels: Labels, pins?: ChunkPins): void {
  const size = stateCount(labels.names.length)
  const isPinned = new Uint8Array(length)
  const known: NumberedSpan[] = []
  for (const word of pins?.outside ?? []) isPinned[word] = 1
  for (const { label: name, start, end } of pins?.chunks ?? []) {
    isPinned.fill(1, start, end)
    const label = labels.find(name)
    if (label !== undefined) known.push({ label, start, end })
  }
  const states = statesOf(known, length)
  for (let word = 0; word < length; word++) {
    // A span still open before a pin or the end is a dead end, and could push every valid path out of the beam.
    if (!isPinned[word] && word + 1 < length && !isPinned[word + 1]) continue
    for (let state = 0; state < size; state++)
      if (isPinned[word] ? state !== states[word] : isUnfinished(state)) scores[word * size + state] = -Infinity
  }
}

/** Requires one span to hold all these words, and perhaps more. */
export function keepTogether(scores: Float64Array, size: number, { start, end }: Span): void {
  for (let word = start; word < end; word++)
    for (let state = 0; state < size; state++)
      if (word < end - 1 ? !isUnfinished(state) : state === 0) scores[word * size + state] = -Infinity
}
