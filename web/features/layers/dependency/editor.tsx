import './dependency.css'
import type { LayerEditor } from '../../../workspace/layer-editor'
import { focusValueSearch } from '../value-search'
import { ArcCandidates } from './ArcCandidates'
import { ArcDetails } from './ArcDetails'
import { ArcOverlay } from './ArcOverlay'
import { DEPENDENCY_COMMANDS } from './commands'
import { EnhancedLine } from './EnhancedLine'
import { dependencyLine } from './line'

export const dependencyEditor: LayerEditor = {
  line: dependencyLine,
  commands: () => DEPENDENCY_COMMANDS,
  Overlay: ArcOverlay,
  Candidates: ArcCandidates,
  Elsewhere: ArcDetails,
  Footer: EnhancedLine,
  editValue: focusValueSearch,
}
