import './annotate.css'
import './panes.css'
import { type ReactNode, useEffect, useMemo } from 'react'
import { prepareSuggestion, useShown } from '../../models/suggestions'
import { useCorpus, useProject } from '../../project/corpus'
import { useCommands } from '../../ui/commands/command'
import { nextUnapproved } from '../../workspace/listing'
import { NoText } from '../../workspace/NoText'
import { SEGMENTATION_COMMANDS } from '../../workspace/segmentation-commands'
import { Widgets } from '../../workspace/Widgets'
import { APPROVAL_COMMANDS } from './approval-commands'
import { CHUNK_COMMANDS, labelCommands } from './chunk-commands'
import { KeyHints } from './KeyHints'
import { MOVE_COMMANDS } from './move-commands'
import { Navigator } from './navigator/Navigator'
import { SentenceHeader } from './SentenceHeader'
import { TAG_COMMANDS } from './tag-commands'
import { WordPanel } from './WordPanel'
import { WordRow } from './WordRow'

const COMMANDS = [...APPROVAL_COMMANDS, ...MOVE_COMMANDS, ...TAG_COMMANDS, ...CHUNK_COMMANDS, ...SEGMENTATION_COMMANDS]

/** Prefetches the next sentence's suggestions, so that a quick second Enter does not approve untagged words. */
function usePreparedNext(): void {
  useEffect(
    () =>
      useShown.subscribe(({ waiting }) => {
        if (!waiting) prepareSuggestion(useCorpus.getState().sentences[nextUnapproved('tags') ?? -1])
      }),
    [],
  )
}

function OpenSentence(): ReactNode {
  const labels = useProject().tagset.chunks
  useCommands(COMMANDS)
  useCommands(useMemo(() => labelCommands(labels), [labels]))
  usePreparedNext()
  return (
    <>
      <div className="editor-pane">
        <SentenceHeader />
        <WordRow />
        <KeyHints />
        <Widgets kind="sentencePanels" />
      </div>
      <WordPanel />
    </>
  )
}

export function AnnotateScreen(): ReactNode {
  const hasSentence = useShown((shown) => shown.sentence !== undefined)
  if (!hasSentence) return <NoText />
  return (
    <div className="annotate">
      <Navigator />
      <OpenSentence />
    </div>
  )
}
