import { autocompletion, type Completion } from '@codemirror/autocomplete'
import type { Extension } from '@codemirror/state'

/** Completes the run of characters that `word` matches before the cursor. `optionsIn` is given the whole text. */
export function completing(word: RegExp, comment: string, optionsIn: (text: string) => Completion[]): Extension {
  return autocompletion({
    icons: false,
    // Enter ends a line far more often than it takes a suggestion, so none is selected until an arrow is pressed.
    selectOnOpen: false,
    override: [
      (context) => {
        const { state, pos, explicit } = context
        const typed = context.matchBefore(word)
        const before = state.sliceDoc(state.doc.lineAt(pos).from, pos)
        if (before.includes(comment) || (!typed && !explicit)) return null
        return { from: typed?.from ?? pos, options: optionsIn(state.doc.toString()) }
      },
    ],
  })
}
