// Requests to the parser. One runs at a time, and any change to the sentence cancels it.
import { create } from 'zustand'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import { TREE_IS_APPROVED } from '../../../../core/corpus/tree-edits'
import { bracketKey, bracketsOf } from '../../../../core/corpus/tree-rewrite'
import { printBrackets } from '../../../../core/io/formats/brackets/print'
import type { TreeAnalysis } from '../../../../core/tasks/constituency/parser'
import { isUnaided } from '../../../../core/team/annotators'
import { describeError } from '../../../lib/i18n/errors'
import { notify } from '../../../lib/notices'
import { useShown } from '../../../models/suggestions'
import { analyseTree } from '../../../models/tree-model'
import { useCorpus } from '../../../project/corpus'
import { storedSentence, useCursor } from '../../../project/cursor'
import { checkNotRefused, reviseSentence } from '../../../workspace/open-sentence'
import { choices, completions, type NBestChoice, treeKey } from './analyses'
import { t } from './messages'
import { inTree, isDoubtful, posteriorsOf, selectNodes, syncTree, treeSentence, useOpenTree } from './open-tree'
import { useTreePreferences } from './preferences'

const ALTERNATIVES = 8

export const useParsing = create<{ request?: AbortController }>(() => ({}))

export function cancelParsing(): void {
  useParsing.getState().request?.abort()
  useParsing.setState({ request: undefined })
}

function whenTagged(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useShown.getState().waiting && !signal.aborted) return
      stop()
      resolve()
    }
    const stop = useShown.subscribe(check)
    signal.addEventListener('abort', check)
    check()
  })
}

/** Passes the open tree's analyses to `onAnalyses`, unless the sentence changes before they arrive. */
async function requestAnalyses(
  count: number,
  onAnalyses: (analyses: TreeAnalysis[]) => void,
  isQuiet = false,
): Promise<void> {
  cancelParsing()
  if (isUnaided(useCorpus.getState().project)) return isQuiet ? undefined : notify({ text: t('unaided') })
  const request = new AbortController()
  const asked = storedSentence()
  const watch = (): void => void (storedSentence() !== asked && request.abort())
  const stops = [useCorpus.subscribe(watch), useCursor.subscribe(watch)]
  useParsing.setState({ request })
  try {
    await whenTagged(request.signal)
    syncTree()
    const analyses = await analyseTree(treeSentence(), count, request.signal)
    if (request.signal.aborted) return
    if (analyses[0].probabilities.length > 0) onAnalyses(analyses)
    else if (!isQuiet) notify({ text: t('noParser') })
  } catch (error) {
    if (!request.signal.aborted) notify({ kind: 'error', text: describeError(error) })
  } finally {
    stops.forEach((stop) => stop())
    if (useParsing.getState().request === request) useParsing.setState({ request: undefined })
  }
}

function store(choice: NBestChoice, title: 'complete' | 'nextAnalysis' | 'previousAnalysis'): void {
  const sentence = treeSentence()
  const { tree } = choice.analyses[choice.rank]
  const key = treeKey(sentence, tree)
  choices.set(key, choice)
  completions.delete(key)
  if (key !== treeKey(sentence, storedSentence()?.tree)) reviseSentence(t.both(title), { ...sentence, tree })
  syncTree()
  useOpenTree.setState({ posteriors: posteriorsOf(choice.analyses[choice.rank]) })
}

const checkNotApproved = (): boolean => checkNotRefused(isApproved(treeSentence(), 'tree') ? TREE_IS_APPROVED : true)

export async function completeOpenTree(): Promise<void> {
  if (checkNotApproved()) await requestAnalyses(1, (analyses) => store({ analyses, rank: 0 }, 'complete'))
}

export async function stepAnalysis(step: 1 | -1): Promise<void> {
  const onAnalyses = ({ analyses, rank }: NBestChoice): void => {
    if (analyses.length === 1 && rank === 0) return notify({ text: t('noOtherAnalysis') })
    const next = rank < 0 ? 0 : (rank + step + analyses.length) % analyses.length
    store({ analyses, rank: next }, step > 0 ? 'nextAnalysis' : 'previousAnalysis')
  }
  if (!checkNotApproved()) return
  const known = choices.get(useOpenTree.getState().key)
  if (known && known.analyses.length > 1) return onAnalyses(known)
  await requestAnalyses(ALTERNATIVES, (analyses) => {
    const sentence = treeSentence()
    const shown = printBrackets(sentence)
    onAnalyses({ analyses, rank: analyses.findIndex(({ tree }) => printBrackets({ ...sentence, tree }) === shown) })
  })
}

export async function jumpToDoubt(step: 1 | -1): Promise<void> {
  const jump = (): void => {
    const state = useOpenTree.getState()
    const doubts = state.outline.filter((place) => isDoubtful(state, place)).map(({ id }) => id)
    const target =
      step > 0
        ? (doubts.find((id) => id > state.focus) ?? doubts.at(0))
        : (doubts.findLast((id) => id < state.focus) ?? doubts.at(-1))
    if (target === undefined) notify({ text: t('noDoubt') })
    else selectNodes(target)
  }
  if (useOpenTree.getState().posteriors || isApproved(treeSentence(), 'tree')) return jump()
  // Probabilities are not stored. A bracket that the parser would no longer give gets probability 0.
  await requestAnalyses(1, ([best]) => {
    const current = bracketsOf(useOpenTree.getState().outline).map((bracket) => [bracketKey(bracket), 0] as const)
    useOpenTree.setState({ posteriors: new Map([...current, ...posteriorsOf(best)]) })
    jump()
  })
}

/** With "complete after each edit" on, lays the parser's completion over the stored tree. */
export function suggestCompletion(): void {
  const stored = storedSentence()
  if (!stored || !useTreePreferences.getState().autoComplete || isApproved(stored, 'tree')) return
  const onAnalyses = (analyses: TreeAnalysis[]): void => {
    if (useOpenTree.getState().draft) return
    choices.set(treeKey(stored, analyses[0].tree), { analyses, rank: 0 })
    completions.set(treeKey(stored, stored.tree), analyses[0].tree)
    syncTree()
    useOpenTree.setState({ posteriors: posteriorsOf(analyses[0]) })
  }
  void requestAnalyses(1, onAnalyses, true)
}

/** Completes each unfinished tree that the user opens. A finished tree is left alone until edited. */
export function completeOnArrival(): () => void {
  let visited: Sentence['id'] | undefined
  const arrive = (): void => {
    const stored = inTree() ? storedSentence() : undefined
    if (stored?.id === visited) return
    visited = stored?.id
    if (stored && stored.tree?.forest.length !== 1) suggestCompletion()
  }
  const stop = useCursor.subscribe(arrive)
  arrive()
  return () => {
    stop()
    cancelParsing()
  }
}
