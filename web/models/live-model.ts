// The model in use is always a snapshot (the last retraining, or the starter) plus the sentences approved since,
// learned in their order. Learning is deterministic, so a reload rebuilds the same model without megabytes being
// saved at each approval.
import type { Remote } from 'comlink'
import { create } from 'zustand'
import type { Edit } from '../../core/corpus/edit'
import type { Project } from '../../core/corpus/project'
import type { Layer, Sentence } from '../../core/corpus/sentence'
import { trainedResources } from '../../core/tasks/disambiguation/settings'
import { describeError } from '../lib/i18n/errors'
import { notify } from '../lib/notices'
import { Connection, isCancellation } from '../lib/workers/connection'
import { runJob } from '../lib/workers/run-job'
import { currentProject, onEdit, useCorpus } from '../project/corpus'
import { deleteFile, readFile, writeFile } from '../storage/files'
import type { LearnerApi } from './learner-api'
import { Lessons } from './lessons'
import { t } from './messages'
import type { ModelFile } from './model-file'

export interface ModelStatus {
  readonly phase: 'off' | 'loading' | 'ready' | 'stopped'
  /** Rises whenever the model changes, which makes earlier suggestions stale. */
  readonly version: number
  readonly learned: number
  readonly learning: boolean
  /** From 0 to 1 during a retraining. */
  readonly retraining?: number
}

interface Snapshot {
  readonly bytes: Uint8Array
  readonly details?: { readonly recipe: string; readonly lessons: readonly number[] }
}

interface StartedWorker {
  readonly worker: Connection<LearnerApi>
  /** The fingerprints of the sentences that its model has learned. */
  readonly taught: Set<number | undefined>
}

/** Starting reads a whole model and compiles the project's dictionaries and rules, with no heartbeat. */
const START_PATIENCE_MS = 90_000
const IDLE_MS = 30_000
const SOON_MS = 800
/** More lessons than this at once are quicker to learn by retraining. */
const MOST_ONLINE = 20
const MOST_REPLAYED = 1000
const MOST_REHEARSED = 1500

/** All that a snapshot depends on besides its lessons. New labels need no retraining, so the lists are left out. */
function recipeOf(project: Project): string {
  const { language, starter, methods, tagset } = project
  const { tags, chunks, phrases, roles, name, ...structure } = tagset
  return JSON.stringify([language, starter, methods, structure, trainedResources(project)])
}

/** Rules take effect when the worker starts again, with no retraining. */
function textsOf({ resources = {} }: Project): string {
  return JSON.stringify(Object.entries(resources).map(([kind, { text }]) => [kind, text]))
}

/** Keeps a worker's model in step with the open project's approved sentences. */
export class LiveModel {
  readonly useStatus = create<ModelStatus>(() => ({ phase: 'off', version: 0, learned: 0, learning: false }))
  private readonly lessons: Lessons
  private worker?: Connection<LearnerApi>
  private snapshot?: Snapshot
  private loading?: AbortController
  private retraining?: AbortController
  private timer?: ReturnType<typeof setTimeout>
  /** How far the model is from what a retraining would give: `wrong` if it lacks a lesson or holds a withdrawn one. */
  private lag: 'none' | 'behind' | 'wrong' = 'none'

  constructor(
    private readonly layers: readonly Layer[],
    private readonly starterOf: (project: Project) => Promise<ModelFile | undefined>,
  ) {
    this.lessons = new Lessons(layers)
  }

  /** Starts the model of the open project, and gives the function that stops it. */
  open(): () => void {
    const stopListening = onEdit((edit) => this.follow(edit))
    void this.load()
    return () => {
      stopListening()
      clearTimeout(this.timer)
      this.loading?.abort()
      this.retraining?.abort()
      this.worker?.close()
      this.worker = this.snapshot = undefined
      this.useStatus.setState({ phase: 'off', learned: 0, learning: false, retraining: undefined })
    }
  }

  call<Result>(request: (api: Remote<LearnerApi>, layers: readonly Layer[]) => Promise<Result>): Promise<Result> {
    if (!this.worker) return Promise.reject(new Error(t('stopped')))
    return this.worker.call((api) => request(api, this.layers))
  }

  /** Builds the model in a new worker, and swaps it in once it has caught up. */
  async load(): Promise<void> {
    this.loading?.abort()
    const { signal } = (this.loading = new AbortController())
    if (!this.worker) this.useStatus.setState({ phase: 'loading' })
    try {
      const project = currentProject()
      await this.lessons.warm(this.approved(), signal)
      const snapshot = await this.snapshotFor(project)
      let failure: { error: unknown } | undefined
      const { worker, taught } = await this.startWorker(snapshot, signal).catch((error: unknown) => {
        if (!snapshot || signal.aborted) throw error
        failure = { error }
        return this.startWorker(undefined, signal)
      })
      signal.throwIfAborted()
      const approved = this.approved()
      this.worker?.close()
      this.worker = worker
      const inStep = taught.size === approved.length && approved.every((one) => taught.has(this.lessons.of(one)))
      if (!inStep) this.lag = 'wrong'
      this.useStatus.setState(({ version }) => ({
        phase: 'ready',
        version: version + 1,
        learned: taught.size,
        learning: false,
      }))
      // Only now is the snapshot known to be at fault, since the same sentences were learned without it.
      if (failure) this.dropSnapshot(project, failure.error)
      else this.scheduleRetraining()
    } catch (error) {
      if (!signal.aborted) this.fail(error)
    }
  }

  async retrain(): Promise<void> {
    this.cancelRetraining()
    const { signal } = (this.retraining = new AbortController())
    const project = currentProject()
    const sentences = this.approved()
    const progress = (retraining: number): void => this.useStatus.setState({ retraining })
    progress(0)
    try {
      const input = { setup: project, starter: await this.starterOf(project), layers: this.layers }
      const bytes = await runJob('models/retrain', input, { sentences, progress, signal })
      const lessons = sentences.flatMap((sentence) => this.lessons.of(sentence) ?? [])
      const snapshot = { bytes, details: { recipe: recipeOf(project), lessons } }
      // A snapshot is a cache: if it cannot be stored, the next visit retrains.
      await writeFile({ project: project.id, key: this.snapshotKey(project), ...snapshot }).catch(() => undefined)
      signal.throwIfAborted()
      this.snapshot = snapshot
      await this.load()
    } catch (error) {
      if (!isCancellation(error)) notify({ kind: 'error', text: t('retrainFailure', { cause: describeError(error) }) })
    }
    if (signal.aborted) return
    this.useStatus.setState({ retraining: undefined })
  }

  cancelRetraining(): void {
    clearTimeout(this.timer)
    this.retraining?.abort()
    this.useStatus.setState({ retraining: undefined })
  }

  private approved(): Sentence[] {
    return this.lessons.among(useCorpus.getState().sentences)
  }

  private snapshotKey({ annotator }: Project): string {
    return `cache/${this.layers.join('+')}/${annotator}`
  }

  private async snapshotFor(project: Project): Promise<Snapshot | undefined> {
    const stored =
      this.snapshot ??
      (await readFile<Snapshot['details']>(project.id, this.snapshotKey(project)).catch(() => undefined))
    return stored?.details?.recipe === recipeOf(project) ? stored : undefined
  }

  /** A snapshot that cannot be replayed is no loss, since a retraining makes another. */
  private dropSnapshot(project: Project, error: unknown): void {
    const isNew = this.snapshot !== undefined
    this.snapshot = undefined
    deleteFile(project.id, this.snapshotKey(project)).catch(() => undefined)
    if (!isNew) return this.scheduleRetraining()
    // Retraining at once would make the same snapshot, and so on without end.
    clearTimeout(this.timer)
    notify({ kind: 'error', text: t('retrainFailure', { cause: describeError(error) }) })
  }

  private async startWorker(snapshot: Snapshot | undefined, signal: AbortSignal): Promise<StartedWorker> {
    signal.throwIfAborted()
    const worker: Connection<LearnerApi> = new Connection(
      new Worker(new URL('./learner.worker.ts', import.meta.url), { type: 'module' }),
      (error) => this.worker === worker && this.fail(error),
    )
    signal.addEventListener('abort', () => this.worker !== worker && worker.close())
    try {
      return { worker, taught: await this.replay(worker, snapshot, signal) }
    } catch (error) {
      worker.close()
      throw error
    }
  }

  /** Loads the snapshot, or else the starter, and teaches the worker the sentences approved since. */
  private async replay(
    worker: Connection<LearnerApi>,
    snapshot: Snapshot | undefined,
    signal: AbortSignal,
  ): Promise<StartedWorker['taught']> {
    const project = currentProject()
    const file = snapshot ? { name: 'snapshot', bytes: snapshot.bytes } : await this.starterOf(project)
    const taught = new Set<number | undefined>(snapshot?.details?.lessons)
    const learned = this.approved().filter((sentence) => taught.has(this.lessons.of(sentence)))
    const rehearsed = JSON.stringify(learned.slice(-MOST_REHEARSED))
    await worker.call((api) => api.start(project, file, rehearsed, this.layers), START_PATIENCE_MS)

    this.lag = !snapshot && (project.methods || trainedResources(project).length > 0) ? 'wrong' : 'none'
    for (;;) {
      signal.throwIfAborted()
      const missing = this.approved().filter((sentence) => !taught.has(this.lessons.of(sentence)))
      const imported = missing.filter(({ effort }) => !effort)
      if (missing.length === 0 || missing.length > MOST_REPLAYED || imported.length > MOST_ONLINE) return taught
      for (const sentence of missing) {
        await worker.call((api) => api.learn(sentence))
        taught.add(this.lessons.of(sentence))
      }
      if (this.lag === 'none') this.lag = 'behind'
    }
  }

  private follow({ sentences, project }: Edit): void {
    const changes = sentences.filter(({ before, after }) => this.lessons.of(before) !== this.lessons.of(after))
    const taught = changes.flatMap(({ after }) => (after && this.lessons.of(after) !== undefined ? [after] : []))
    const withdrawn = changes.filter(({ before }) => this.lessons.of(before) !== undefined).length
    if (withdrawn > 0 || taught.length > MOST_ONLINE) this.lag = 'wrong'
    else if (taught.length > 0 && this.lag === 'none') this.lag = 'behind'

    if (changes.length > 0 && taught.length <= MOST_ONLINE) void this.learn(taught, taught.length - withdrawn)
    if (!project) return this.scheduleRetraining()
    const { before, after } = project
    const isOutdated = before.tagset !== after.tagset || recipeOf(before) !== recipeOf(after)
    if (isOutdated) this.cancelRetraining()
    if (isOutdated || textsOf(before) !== textsOf(after)) void this.load()
    else this.scheduleRetraining()
  }

  private async learn(sentences: readonly Sentence[], gained: number): Promise<void> {
    if (!this.worker) return
    this.useStatus.setState({ learning: true })
    const learning = Promise.all(sentences.map((sentence) => this.call((api) => api.learn(sentence))))
    // The worker answers in order, so a suggestion asked for from now on comes from the model that has learned.
    this.useStatus.setState(({ version, learned }) => ({ version: version + 1, learned: learned + gained }))
    try {
      await learning
    } catch (error) {
      if (this.worker && !isCancellation(error)) this.fail(error)
    }
    this.useStatus.setState({ learning: false })
  }

  private scheduleRetraining(): void {
    clearTimeout(this.timer)
    if (this.lag === 'none' || !this.worker) return
    // The other methods may not learn online, and then only a retraining teaches them.
    const urgent = this.lag === 'wrong' || currentProject().methods !== undefined
    // A retraining that is under way checks for later changes when it ends.
    const retrain = (): void => void (this.useStatus.getState().retraining === undefined && this.retrain())
    this.timer = setTimeout(retrain, urgent ? SOON_MS : IDLE_MS)
  }

  private fail(error: unknown): void {
    this.worker?.close()
    this.worker = undefined
    this.useStatus.setState({ phase: 'stopped', learning: false })
    notify({
      kind: 'error',
      text: t('failure', { cause: describeError(error) }),
      action: { title: t('restart'), run: () => void this.load() },
    })
  }
}
