import type { KindName } from '../../core/corpus/layers/layer'
import type { Screen } from './plugin'

/** A pane under the sentence, which the user can close and resize. See `panes.ts` for how it asks for more room. */
export interface Pane extends Screen {
  /** The keys that open and close it. */
  readonly keys?: readonly string[]
}

declare module './plugin' {
  interface Plugin {
    /** Its panes, widgets and commands are offered only while the project shows a layer of this kind. */
    readonly needs?: KindName
    readonly panes?: readonly Pane[]
  }
}
