import './annotate.css'
import './panes/panes.css'
import { lazy, type ReactNode, Suspense, useEffect, useMemo } from 'react'
import { prepareSuggestion, useShown } from '../../models/suggestions'
import { useCorpus } from '../../project/corpus'
import { useCursor } from '../../project/cursor'
import { useCommands } from '../../ui/commands/command'
import { nextUnapproved } from '../../workspace/listing'
import { NoText } from '../../workspace/NoText'
import type { Pane } from '../../workspace/plugin'
import { useContributions } from '../../workspace/plugin-registry'
import { Widgets } from '../../workspace/Widgets'
import { KeyHints } from './KeyHints'
import { Navigator } from './navigator/Navigator'
import { Columns } from './panes/Columns'
import { NAVIGATOR, PANE_COMMANDS, toggleCommand, WORD_PANEL } from './panes/pane-commands'
import { Rows } from './panes/Rows'
import { ViewButtons } from './panes/ViewButtons'
import { toggleReading, useReading } from './reading/reading-state'
import { useSentenceCommands } from './sentence-commands'
import { SentenceHeader } from './SentenceHeader'
import { WordPanel } from './WordPanel'
import { WordRow } from './WordRow'

const DocumentPage = lazy(() => import('./reading/DocumentPage'))

/** Prefetches the next sentence's suggestions, so that a quick second Enter does not approve untagged words. */
function usePreparedNext(): void {
  useEffect(
    () =>
      useShown.subscribe(({ waiting }) => {
        if (!waiting) prepareSuggestion(useCorpus.getState().sentences[nextUnapproved() ?? -1])
      }),
    [],
  )
}

function OpenSentence({ panes }: { panes: readonly Pane[] }): ReactNode {
  useSentenceCommands()
  usePreparedNext()
  // The pane that had the keys may have gone with its layer.
  useEffect(() => {
    if (panes.length === 0) useCursor.setState({ region: 'words' })
  }, [panes])
  return (
    <>
      <SentenceHeader />
      <Rows key={panes.map(({ id }) => id).join()} panes={panes}>
        <WordRow />
        <Widgets kind="sentencePanels" />
      </Rows>
    </>
  )
}

function Panes(): ReactNode {
  const isReading = useReading((reading) => reading.isReading)
  const panes = useContributions('panes')
  const names = useMemo(() => (isReading ? [NAVIGATOR] : [NAVIGATOR, ...panes, WORD_PANEL]), [isReading, panes])
  useCommands(useMemo(() => [toggleReading, ...names.map(toggleCommand), ...PANE_COMMANDS], [names]))
  // Other screens link to words, which the page would hide.
  useEffect(() => () => useReading.setState({ isReading: false }), [])
  return (
    <Columns navigator={<Navigator />} wordPanel={!isReading && <WordPanel />}>
      <div className="editor-pane">
        <Suspense>{isReading ? <DocumentPage /> : <OpenSentence panes={panes} />}</Suspense>
        <div className="editor-footer">
          {!isReading && <KeyHints />}
          <ViewButtons panes={names} />
        </div>
      </div>
    </Columns>
  )
}

export function AnnotateScreen(): ReactNode {
  return useShown((shown) => shown.sentence !== undefined) ? <Panes /> : <NoText />
}
