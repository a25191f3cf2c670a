import './dependency.css'
import type { LayerEditor } from '../../../workspace/layer-editor'
import { focusValueSearch } from '../value-search'
import { ArcCandidates } from './ArcCandidates'
import { ArcDetails } from './ArcDetails'
import { ArcOverlay } from './ArcOverlay'
import { dependencyCommands } from './commands'
import { EnhancedLine } from './EnhancedLine'
import { dependencyLine } from './line'

export const dependencyEditor: LayerEditor = {
  line: dependencyLine,
  commands: dependencyCommands,
  Overlay: ArcOverlay,
  Candidates: ArcCandidates,
  Elsewhere: ArcDetails,
  Footer: EnhancedLine,
  editValue: focusValueSearch,
}
