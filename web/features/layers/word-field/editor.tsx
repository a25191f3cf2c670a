import { runCommand } from '../../../ui/commands/command'
import type { LayerEditor } from '../../../workspace/layer-editor'
import { OtherOccurrences } from '../OtherOccurrences'
import { editValue, wordFieldCommands } from './commands'
import { wordFieldLine } from './line'
import { MiscLine } from './misc'
import { ValueCandidates } from './ValueCandidates'

export const wordFieldEditor: LayerEditor = {
  line: wordFieldLine,
  commands: wordFieldCommands,
  Candidates: ValueCandidates,
  Elsewhere: ({ layer, sentence, cursor }) => (
    <>
      <MiscLine sentence={sentence} word={cursor.word} />
      <OtherOccurrences layer={layer.id} text={sentence.tokens[cursor.word].form} except={sentence.id} />
    </>
  ),
  editValue: () => void runCommand(editValue),
}
