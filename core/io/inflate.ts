// Bounded decompression. fflate's `inflateSync` has no limit on the work that its input can cause.
import { Inflate } from 'fflate'

/** Deflate grows at most about a thousandfold, so this bounds the size of a piece. */
const PACKED_PIECE = 16_384

/** Unpacks raw deflate bit by bit. Throws if it is damaged, or as soon as it passes `most` bytes. */
export function* inflatePieces(packed: Uint8Array, most: number): Generator<Uint8Array> {
  const ready: Uint8Array[] = []
  const inflate = new Inflate((piece) => void ready.push(piece))
  let length = 0
  for (let from = 0; from < packed.length; from += PACKED_PIECE) {
    inflate.push(packed.subarray(from, from + PACKED_PIECE), from + PACKED_PIECE >= packed.length)
    for (const piece of ready.splice(0)) {
      if ((length += piece.length) > most) throw new RangeError('it unpacks too far')
      yield piece
    }
  }
}
