import { useMemo } from 'react'
import { useProject } from '../../project/corpus'
import { useCommands } from '../../ui/commands/command'
import { SEGMENTATION_COMMANDS } from '../../workspace/segmentation-commands'
import { APPROVAL_COMMANDS } from './approval-commands'
import { CHUNK_COMMANDS, labelCommands } from './chunk-commands'
import { MOVE_COMMANDS } from './move-commands'
import { TAG_COMMANDS } from './tag-commands'

const COMMANDS = [...APPROVAL_COMMANDS, ...MOVE_COMMANDS, ...TAG_COMMANDS, ...CHUNK_COMMANDS, ...SEGMENTATION_COMMANDS]

/** Offers all the commands that act on the open sentence. */
export function useSentenceCommands(): void {
  const labels = useProject().tagset.chunks
  useCommands(COMMANDS)
  useCommands(useMemo(() => labelCommands(labels), [labels]))
}
