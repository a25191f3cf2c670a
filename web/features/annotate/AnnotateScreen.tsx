import './annotate.css'
import './panes.css'
import { type ReactNode, useEffect } from 'react'
import { prepareSuggestion, useShown } from '../../models/suggestions'
import { useCorpus } from '../../project/corpus'
import { nextUnapproved } from '../../workspace/listing'
import { NoText } from '../../workspace/NoText'
import { Widgets } from '../../workspace/Widgets'
import { KeyHints } from './KeyHints'
import { Navigator } from './navigator/Navigator'
import { useSentenceCommands } from './sentence-commands'
import { SentenceHeader } from './SentenceHeader'
import { WordPanel } from './WordPanel'
import { WordRow } from './WordRow'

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
  useSentenceCommands()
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
