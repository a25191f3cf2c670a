/**
 * The arcs of an acyclic automaton, grouped by target, with the arcs into a state before those that leave it.
 * One flat loop over them then visits the automaton in order, which is several times faster than a loop for each state.
 */
export class ArcList {
  from: Int32Array = new Int32Array(16)
  to: Int32Array = new Int32Array(16)
  length = 0

  /** Puts the arc after those into the state `after`, or first if there are none. */
  insert(from: number, to: number, after: number): void {
    const at = this.length && this.to.lastIndexOf(after, this.length - 1) + 1
    this.from = withInserted(this.from, this.length, at, from)
    this.to = withInserted(this.to, this.length, at, to)
    this.length++
  }

  /** The states that have arcs into them, in order. */
  targets(): number[] {
    return [...new Set(this.to.subarray(0, this.length))]
  }
}

function withInserted(array: Int32Array, length: number, at: number, value: number): Int32Array {
  const roomy = length < array.length ? array : new Int32Array(2 * length)
  if (roomy !== array) roomy.set(array)
  roomy.copyWithin(at + 1, at, length)[at] = value
  return roomy
}
