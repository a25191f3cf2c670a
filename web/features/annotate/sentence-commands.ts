import { useMemo } from 'react'
import type { Project } from '../../../core/corpus/project'
import { useProject } from '../../project/corpus'
import { type Command, useCommands } from '../../ui/commands/command'
import { SEGMENTATION_COMMANDS } from '../../workspace/segmentation-commands'
import { shownEditors } from '../../workspace/shown-layers'
import { APPROVAL_COMMANDS } from './approval-commands'
import { MOVE_COMMANDS } from './move-commands'
import { SELECTION_COMMANDS } from './selection-commands'

const COMMANDS = [...APPROVAL_COMMANDS, ...MOVE_COMMANDS, ...SEGMENTATION_COMMANDS, ...SELECTION_COMMANDS]

function layerCommands(project: Project): Command[] {
  return shownEditors(project).flatMap(({ editor, layers }) => editor.commands?.(project, layers) ?? [])
}

/** Offers all the commands that act on the open sentence. */
export function useSentenceCommands(): void {
  const project = useProject()
  useCommands(COMMANDS)
  useCommands(useMemo(() => layerCommands(project), [project]))
}
