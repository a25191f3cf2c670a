// The model in use is always a snapshot (the last retraining, or the starter) plus the sentences approved since,
// learned in their order. Learning is deterministic, so a reload rebuilds the same model without megabytes being
// saved at each approval.
import type { Remote } from 'comlink'
import { create } from 'zustand'
import type { Edit } from '../../core/corpus/edit'
import { kindNameOf, type LayerId } from '../../core/corpus/layers/layer'
import { shownLayers } from '../../core/corpus/layers/project-layers'
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { inputLayers } from '../../core/pipeline/slots'
import { trainedResources } from '../../core/tasks/disambiguation/settings'
import { describeError } from '../lib/i18n/errors'
import { notify } from '../lib/notices'
import { isCancellation, WorkerConnection } from '../lib/workers/connection'
import { runJob } from '../lib/workers/run-job'
import { currentProject, onEdit, useCorpus } from '../project/corpus'
import { deleteFile, readFile, writeFile } from '../storage/files'
import type { LearnerApi } from './learner-api'
import { t } from './messages'
import type { ModelFile } from './model-file'
import { TrainingFingerprints } from './training-fingerprints'

export interface LiveModelStatus {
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
  /** Stored keys: `recipe` is the `trainingConfigOf` the project, and `lessons` are the training fingerprints. */
  readonly details?: { readonly recipe: string; readonly lessons: readonly number[] }
}

interface StartedWorker {
  readonly worker: WorkerConnection<LearnerApi>
  /** The fingerprints of the sentences that its model has learned. */
  readonly trainedOn: Set<number | undefined>
}

/** Starting reads a whole model and compiles the project's dictionaries and rules, with no heartbeat. */
const START_TIMEOUT_MS = 90_000
const RETRAIN_DELAY_MS = 30_000
const URGENT_RETRAIN_DELAY_MS = 800
/** With more new sentences than this at once, retraining is quicker than online updates. */
const MAX_ONLINE_UPDATES = 20
/** With more sentences than this approved since the snapshot, loading retrains instead of replaying them. */
const MAX_REPLAYED = 1000
/** How many of the snapshot's latest training sentences the worker is given for rehearsal. */
const MAX_REHEARSED = 1500

/** All that a snapshot depends on besides its sentences. New labels need no retraining, so label lists are left out. */
function trainingConfigOf(project: Project, layers: readonly LayerId[]): string {
  const { language, starter, methods, tagset } = project
  const { tags, chunks, phrases, roles, name, ...structure } = tagset
  const learned = shownLayers(project)
    .filter(({ id }) => layers.includes(id))
    .map(({ id, values, nested, alignsWith }) => [id, values, nested, alignsWith])
  const inputs = inputLayers(project, layers)
  return JSON.stringify([language, starter, methods, structure, trainedResources(project), learned, inputs])
}

/** A change to these texts or layers needs a restart of the worker, but no retraining. */
function workerConfigOf(project: Project): string {
  const texts = Object.entries(project.resources ?? {}).map(([kind, { text }]) => [kind, text])
  return JSON.stringify([texts, shownLayers(project).filter(({ id }) => kindNameOf(id) !== 'sentence')])
}

/** Keeps a worker's model up to date with the open project's approved sentences. */
export class LiveModel {
  readonly useStatus = create<LiveModelStatus>(() => ({ phase: 'off', version: 0, learned: 0, learning: false }))
  private layers: readonly LayerId[] = []
  private fingerprints = new TrainingFingerprints([])
  /** The layers and inputs that `fingerprints` covers. */
  private fingerprinted = ''
  private worker?: WorkerConnection<LearnerApi>
  private snapshot?: Snapshot
  private loading?: AbortController
  private retraining?: AbortController
  private timer?: ReturnType<typeof setTimeout>
  /**
   * How the model differs from a retrained model: `behind` after online updates, and `wrong` if it lacks an approved
   * sentence or has learned a sentence whose approval was withdrawn.
   */
  private staleness: 'none' | 'behind' | 'wrong' = 'none'

  /** `name` is part of the key under which snapshots are stored. */
  constructor(
    private readonly name: string,
    private readonly layersFor: (project: Project) => readonly LayerId[],
    private readonly starterOf: (project: Project) => Promise<ModelFile | undefined>,
  ) {}

  /** Starts the model of the open project, and gives the function that stops it. */
  open(): () => void {
    const stopListening = onEdit((edit) => this.handleEdit(edit))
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

  call<Result>(request: (api: Remote<LearnerApi>, layers: readonly LayerId[]) => Promise<Result>): Promise<Result> {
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
      this.followLayers(project)
      await this.fingerprints.precompute(this.approved(), signal)
      const snapshot = await this.snapshotFor(project)
      let failure: { error: unknown } | undefined
      const { worker, trainedOn } = await this.startWorker(snapshot, signal).catch((error: unknown) => {
        if (!snapshot || signal.aborted) throw error
        failure = { error }
        return this.startWorker(undefined, signal)
      })
      signal.throwIfAborted()
      const approved = this.approved()
      this.worker?.close()
      this.worker = worker
      const isUpToDate =
        trainedOn.size === approved.length && approved.every((one) => trainedOn.has(this.fingerprints.of(one)))
      if (!isUpToDate) this.staleness = 'wrong'
      this.useStatus.setState(({ version }) => ({
        phase: 'ready',
        version: version + 1,
        learned: trainedOn.size,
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
      const fingerprints = sentences.flatMap((sentence) => this.fingerprints.of(sentence) ?? [])
      const snapshot = { bytes, details: { recipe: this.configOf(project), lessons: fingerprints } }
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

  private configOf(project: Project): string {
    return trainingConfigOf(project, this.layersFor(project))
  }

  /** Adopts the project's layers, and says whether they have changed. */
  private followLayers(project: Project): boolean {
    const layers = this.layersFor(project)
    const inputs = inputLayers(project, layers)
    const fingerprinted = JSON.stringify([layers, inputs])
    if (fingerprinted === this.fingerprinted) return false
    this.layers = layers
    this.fingerprinted = fingerprinted
    this.fingerprints = new TrainingFingerprints(layers, inputs)
    return true
  }

  private approved(): Sentence[] {
    return this.fingerprints.trainingSentences(useCorpus.getState().sentences)
  }

  private snapshotKey({ annotator }: Project): string {
    return `cache/${this.name}/${annotator}`
  }

  private async snapshotFor(project: Project): Promise<Snapshot | undefined> {
    const stored =
      this.snapshot ??
      (await readFile<Snapshot['details']>(project.id, this.snapshotKey(project)).catch(() => undefined))
    return stored?.details?.recipe === this.configOf(project) ? stored : undefined
  }

  /** A snapshot that cannot be replayed is no loss, since a retraining makes another. */
  private dropSnapshot(project: Project, error: unknown): void {
    const isNew = this.snapshot !== undefined
    this.snapshot = undefined
    deleteFile(project.id, this.snapshotKey(project)).catch(() => undefined)
    if (!isNew) return this.scheduleRetraining()
    // Retraining at once would make the same faulty snapshot in an endless loop.
    clearTimeout(this.timer)
    notify({ kind: 'error', text: t('retrainFailure', { cause: describeError(error) }) })
  }

  private async startWorker(snapshot: Snapshot | undefined, signal: AbortSignal): Promise<StartedWorker> {
    signal.throwIfAborted()
    const worker: WorkerConnection<LearnerApi> = new WorkerConnection(
      new Worker(new URL('./learner.worker.ts', import.meta.url), { type: 'module' }),
      (error) => this.worker === worker && this.fail(error),
    )
    signal.addEventListener('abort', () => this.worker !== worker && worker.close())
    try {
      return { worker, trainedOn: await this.replay(worker, snapshot, signal) }
    } catch (error) {
      worker.close()
      throw error
    }
  }

  /** Loads the snapshot, or else the starter, and updates it online with the sentences approved since. */
  private async replay(
    worker: WorkerConnection<LearnerApi>,
    snapshot: Snapshot | undefined,
    signal: AbortSignal,
  ): Promise<StartedWorker['trainedOn']> {
    const project = currentProject()
    const file = snapshot ? { name: 'snapshot', bytes: snapshot.bytes } : await this.starterOf(project)
    const trainedOn = new Set<number | undefined>(snapshot?.details?.lessons)
    const inSnapshot = this.approved().filter((sentence) => trainedOn.has(this.fingerprints.of(sentence)))
    const rehearsed = JSON.stringify(inSnapshot.slice(-MAX_REHEARSED))
    await worker.call((api) => api.start(project, file, rehearsed, this.layers), START_TIMEOUT_MS)

    this.staleness = !snapshot && (project.methods || trainedResources(project).length > 0) ? 'wrong' : 'none'
    for (;;) {
      signal.throwIfAborted()
      const missing = this.approved().filter((sentence) => !trainedOn.has(this.fingerprints.of(sentence)))
      const imported = missing.filter(({ effort }) => !effort)
      if (missing.length === 0 || missing.length > MAX_REPLAYED || imported.length > MAX_ONLINE_UPDATES)
        return trainedOn
      for (const sentence of missing) {
        await worker.call((api) => api.learn(sentence))
        trainedOn.add(this.fingerprints.of(sentence))
      }
      if (this.staleness === 'none') this.staleness = 'behind'
    }
  }

  private handleEdit({ sentences, project }: Edit): void {
    if (project && this.followLayers(currentProject())) {
      this.cancelRetraining()
      // Suggestions for a layer that is gone are stale at once, before the new worker is ready.
      this.useStatus.setState(({ version }) => ({ version: version + 1 }))
      return void this.load()
    }
    const changes = sentences.filter(
      ({ before, after }) => this.fingerprints.of(before) !== this.fingerprints.of(after),
    )
    const added = changes.flatMap(({ after }) => (after && this.fingerprints.of(after) !== undefined ? [after] : []))
    const replaced = changes.flatMap(({ before, after }) =>
      before && this.fingerprints.of(before) !== undefined ? { before, after } : [],
    )
    const isWithdrawn = replaced.some(({ before, after }) => !this.fingerprints.stillHolds(before, after))
    if (isWithdrawn || added.length > MAX_ONLINE_UPDATES) this.staleness = 'wrong'
    else if (added.length > 0 && this.staleness === 'none') this.staleness = 'behind'

    if (changes.length > 0 && added.length <= MAX_ONLINE_UPDATES) void this.learn(added, added.length - replaced.length)
    if (!project) return this.scheduleRetraining()
    const { before, after } = project
    const isOutdated = before.tagset !== after.tagset || this.configOf(before) !== this.configOf(after)
    if (isOutdated) this.cancelRetraining()
    if (isOutdated || workerConfigOf(before) !== workerConfigOf(after)) void this.load()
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
    if (this.staleness === 'none' || !this.worker) return
    // A method that the user chose may not support online updates.
    const urgent = this.staleness === 'wrong' || currentProject().methods !== undefined
    // A retraining that is under way checks for later changes when it ends.
    const retrain = (): void => void (this.useStatus.getState().retraining === undefined && this.retrain())
    this.timer = setTimeout(retrain, urgent ? URGENT_RETRAIN_DELAY_MS : RETRAIN_DELAY_MS)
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
