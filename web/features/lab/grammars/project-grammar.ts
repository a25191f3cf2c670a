// The project's grammar, and the page's choices and results, which outlive the page.
import { create } from 'zustand'
import type { Pcfg } from '../../../../core/tasks/constituency/grammar/pcfg'
import type { Simplification } from '../../../../core/tasks/constituency/grammars/normal-form'
import { PCFG, readGrammar } from '../../../../core/tasks/constituency/grammars/notation'
import { notify } from '../../../lib/notices'
import { undo, useCorpus, useProject } from '../../../project/corpus'
import { type ResourceKind, storeResource } from '../../../workspace/ResourceEditor'
import { onProjectChange } from '../setup/lab-state'
import type { EstimationResult } from './estimate.job'
import { t } from './messages'

let last = { text: '', reading: readGrammar('') }

/** Cached, since a treebank grammar is long, and the editor, the store and the page all parse the same text. */
function read(text: string): ReturnType<typeof readGrammar> {
  if (text !== last.text) last = { text, reading: readGrammar(text) }
  return last.reading
}

export const GRAMMAR_KIND: ResourceKind = {
  id: PCFG,
  title: t.both('grammar'),
  extension: 'pcfg',
  check: (text) => read(text).faults,
}

/** The last valid version of the grammar. Jobs are sent its text, which is quicker to copy than its rules. */
export interface ProjectGrammar {
  readonly text: string
  readonly grammar: Pcfg
}

let inUse: ProjectGrammar | undefined

function inUseFor(text: string): ProjectGrammar | undefined {
  if (inUse?.text === text) return inUse
  const { grammar } = read(text)
  return (inUse = grammar && { text, grammar })
}

export function useGrammar(): ProjectGrammar | undefined {
  return inUseFor(useProject().resources?.[PCFG]?.text ?? '')
}

export function replaceGrammar(text: string): void {
  const had = useCorpus.getState().project?.resources?.[PCFG]
  storeResource(GRAMMAR_KIND, text)
  if (!had || had === useCorpus.getState().project?.resources?.[PCFG]) return
  const step = useCorpus.getState().done.at(-1)
  const run = (): void => void (useCorpus.getState().done.at(-1) === step && undo())
  notify({ text: t('replaced'), action: { title: t('undo'), run } })
}

interface PageState {
  readonly tab: string
  readonly typed: string
  readonly step: Simplification
  readonly estimated?: EstimationResult
}

export const useGrammarPage = create<PageState>(() => ({ tab: 'write', typed: '', step: 'chomsky' }))

onProjectChange(() => useGrammarPage.setState(useGrammarPage.getInitialState(), true))
