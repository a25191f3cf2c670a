import { create } from 'zustand'
import { layerInHand } from '../project/cursor'

/** While the arcs are in hand, the other lines can be folded away, so that a long sentence fits the screen. */
export const useFoldedLines = create<{ isFolded: boolean }>(() => ({ isFolded: false }))

export function areLinesFolded(): boolean {
  return useFoldedLines.getState().isFolded && layerInHand() === 'dependencies'
}
