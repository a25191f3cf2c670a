import type { LayerEditor } from '../../../workspace/layer-editor'
import { wordsIn } from '../../../workspace/open-sentence'
import { OtherOccurrences } from '../OtherOccurrences'
import { moveEdge } from './actions'
import { spanCommands } from './commands'
import { spansLine } from './line'
import { SpanCandidates } from './SpanCandidates'
import { activeSpanLayer, selectSpan, wordsToLabel } from './target'

export const spansEditor: LayerEditor = {
  line: spansLine,
  commands: spanCommands,
  Candidates: SpanCandidates,
  Elsewhere: ({ layer, sentence, cursor }) => (
    <OtherOccurrences
      layer={layer.id}
      text={wordsIn(sentence, wordsToLabel(sentence, layer, cursor))}
      except={sentence.id}
    />
  ),
  selectSpan,
  moveEdge,
  layerForSelection: activeSpanLayer,
}
