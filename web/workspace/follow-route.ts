import { flushSync } from 'react-dom'
import { create } from 'zustand'
import { closeDialog } from '../lib/dialog'
import { describeError } from '../lib/i18n/errors'
import { defineMessages } from '../lib/i18n/messages'
import { notify } from '../lib/notices'
import { goTo, useRoute } from '../lib/route'
import { runJob } from '../lib/workers/run-job'
import { setCorpus, useCorpus } from '../project/corpus'
import { trackCursor } from '../project/cursor'
import { saveAll, saveEdits } from '../project/saving'
import { loadProject } from '../storage/projects'
import { askForProject, claimProject, onAskedFor } from '../storage/tabs'
import { showUnsavedDialog } from './backup/unsaved'
import { contributions, loadPlugins } from './plugin-registry'

const t = defineMessages('follow-route', {
  notOpened: ['The project could not be opened: {{cause}}', 'No se pudo abrir el proyecto: {{cause}}'],
})

/** Why the project that the address names is not open yet. */
export const useOpening = create<{ phase: 'reading' | 'elsewhere' | 'asking' }>(() => ({ phase: 'reading' }))

/** Above this fragmentation, repacking makes the next opening quicker. */
const MAX_FRAGMENTATION = 2000
const REPACK_AFTER_MS = 10_000

let stops: (() => void)[] = []
/** The project whose lock this tab holds or waits for. */
let lock: { project: string; release: AbortController; granted: Promise<void> } | undefined
let latestAttempt = 0

function closeProject(): void {
  for (const stop of stops.reverse()) stop()
  stops = []
  flushSync(() => {
    closeDialog()
    setCorpus(undefined, [])
  })
}

function releaseLock(): void {
  lock?.release.abort()
  lock = undefined
}

function acquireLock(project: string): Promise<void> {
  const release = new AbortController()
  const onBusy = (): void =>
    void (useOpening.getState().phase === 'reading' && useOpening.setState({ phase: 'elsewhere' }))
  lock ??= { project, release, granted: claimProject(project, release.signal, onBusy) }
  return lock.granted
}

function repackSoon(project: string, annotator: string): () => void {
  const stop = new AbortController()
  // A repacking that fails changes nothing, and the next opening tries again.
  const repack = (): unknown =>
    runJob('storage/repack', { project, annotator }, { signal: stop.signal }).catch(() => undefined)
  setTimeout(repack, REPACK_AFTER_MS)
  return () => stop.abort()
}

async function open(phase: 'reading' | 'asking'): Promise<void> {
  const thisAttempt = ++latestAttempt
  const { project: id, screen } = useRoute.getState()
  const saved = await saveAll()
  if (thisAttempt !== latestAttempt) return
  const leaving = useCorpus.getState().project?.id
  // Unsaved work exists only in this page's memory, so its project stays open.
  if (!saved && leaving) {
    goTo(leaving)
    return showUnsavedDialog(() => (id === leaving ? void reopenProject() : goTo(id, screen)))
  }
  useOpening.setState({ phase })
  closeProject()
  if (lock?.project !== id) releaseLock()
  if (!id) return
  try {
    await acquireLock(id)
    if (thisAttempt !== latestAttempt) return
    useOpening.setState({ phase: 'reading' })
    await loadPlugins()
    for (const prepare of contributions('beforeOpening')) await prepare(id)
    const { record, sentences, fragmentation: loose } = await loadProject(id)
    if (thisAttempt !== latestAttempt) return
    const { annotator } = record.project
    setCorpus(record.project, sentences)
    stops = [saveEdits({ project: id, annotator, revision: record.revision }), trackCursor(id)]
    for (const start of contributions('services')) stops.push(start())
    if (loose > MAX_FRAGMENTATION) stops.push(repackSoon(id, annotator))
  } catch (error) {
    if (thisAttempt !== latestAttempt) return
    notify({ kind: 'error', text: t('notOpened', { cause: describeError(error) }) })
    goTo(undefined)
  }
}

/** Closes the open project once it is saved, and opens the one that the address names from the database. */
export function reopenProject(): Promise<void> {
  return open('reading')
}

/** Asks the tab that has the project to save and release it, and opens it here. */
export function takeOverProject(): void {
  askForProject(useRoute.getState().project ?? '')
  void open('asking')
}

async function releaseToOtherTab(project: unknown): Promise<void> {
  if (lock?.project !== project || !(await saveAll()) || lock?.project !== project) return
  latestAttempt++
  useOpening.setState({ phase: 'elsewhere' })
  closeProject()
  releaseLock()
}

export function followRoute(): void {
  void reopenProject()
  onAskedFor((project) => void releaseToOtherTab(project))
  useRoute.subscribe((now, before) => {
    if (now.project === before.project) return
    // Coming back to the project that is still open cancels the pending close.
    if (now.project && now.project === useCorpus.getState().project?.id) latestAttempt++
    else void reopenProject()
  })
}
