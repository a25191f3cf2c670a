import Dexie from 'dexie'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { spansOf, withSpans } from '../../core/corpus/layers/spans'
import { lineOf, sentenceOf } from '../../core/corpus/testing'
import { EMPTY_SETUP } from '../../core/pipeline/testing'
import { InProcessWorker, until } from '../lib/workers/testing'

vi.mock('../lib/preferences', () => ({ usePreferences: { getState: () => ({ language: 'en' }) } }))

// Test files share modules, and the database takes its IndexedDB when its module is first loaded.
Object.assign(Dexie.dependencies, { indexedDB: new IDBFactory(), IDBKeyRange })
vi.resetModules()
const { perform, setCorpus, undo, useCorpus, changeProject } = await import('../project/corpus')
const { useNotices } = await import('../lib/notices')
const { readFile, writeFile } = await import('../storage/files')
const { jobsApi } = await import('../lib/workers/jobs-api')
const { setJobWorker } = await import('../lib/workers/run-job')
const { LearnerApi } = await import('./learner-api')
const { suggestedLayers } = await import('../../core/pipeline/slots')
const { LiveModel } = await import('./live-model')

const LINES = ['owls/N hunt/V', 'voles/N hide/V', 'run/V foxes/N']
const LABEL = { en: 'Edit', es: 'Cambio' }
const tagset = { ...EMPTY_SETUP.tagset, tags: [{ name: 'N' }, { name: 'V' }] }

let [model, close, project] = []
let projects = 0
/** The calls that reached a worker, as `start snapshot`, `start`, `learn ID` and `retrain`. */
let calls
/** Decides from a call, and from whether its worker started from a snapshot, if the call hangs or throws. */
let faultOf
let hung

function learnerWorker() {
  const api = new LearnerApi(() => {})
  let fromSnapshot
  function run(call, work) {
    calls.push(call)
    const fault = faultOf(call, fromSnapshot)
    if (fault === 'throw') throw new Error('broken')
    return fault === 'hang' ? new Promise(() => hung++) : work()
  }
  return Object.assign(Object.create(api), {
    start(setup, file, ...rest) {
      fromSnapshot = file !== undefined
      return run(file ? 'start snapshot' : 'start', () => api.start(setup, file, ...rest))
    },
    learn: (sentence) => run(`learn ${sentence.id}`, () => api.learn(sentence)),
  })
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
  vi.stubGlobal('Worker', function () {
    return new InProcessWorker(learnerWorker)
  })
  setJobWorker(() => {
    calls.push('retrain')
    return new InProcessWorker(() => jobsApi({ 'models/retrain': () => import('./retrain.job') }, () => {}))
  })
  faultOf = () => undefined
  useNotices.setState({ notices: [] })
  project = { ...EMPTY_SETUP, tagset, id: `live-${projects++}`, name: 'Owls', createdAt: 0, annotator: '' }
  setCorpus(
    project,
    LINES.map((line, at) => sentenceOf(line, { id: String(at), position: `a${at}` })),
  )
})

afterEach(() => {
  close()
  setCorpus(undefined, [])
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const status = () => model.useStatus.getState()
const notices = () => useNotices.getState().notices.map(({ text }) => text)
const storedSnapshot = () => readFile(project.id, 'cache/tags/')
const savedModel = () => model.call((api) => api.save())
const settled = () =>
  until(() => status().phase !== 'loading' && !status().learning && status().retraining === undefined)

/** As after a reload: only the corpus and the database are left. */
function reopen() {
  close?.()
  ;[calls, hung] = [[], 0]
  model = new LiveModel('tags', suggestedLayers, async () => undefined)
  close = model.open()
  return settled()
}

function approve(index) {
  const before = useCorpus.getState().sentences[index]
  const after = { ...before, approved: { tags: 'read' }, effort: { approvedAt: index + 1 } }
  perform({ label: LABEL, sentences: [{ before, after }] })
  return settled()
}

function wait(ms) {
  vi.advanceTimersByTime(ms)
  return settled()
}

async function outwaitHang() {
  await until(() => hung > 0)
  hung = 0
  vi.advanceTimersByTime(91_000)
}

async function tagged(words) {
  const sentence = { id: 'new', tokens: words.split(' ').map((form) => ({ form, after: ' ' })) }
  return lineOf((await model.call((api, layers) => api.annotate([sentence], layers)))[0])
}

/** Leaves a stored snapshot of sentences 0 and 1, and sentence 2 to be replayed. */
async function workPastSnapshot() {
  await reopen()
  await approve(0)
  await approve(1)
  await wait(30_000)
  await approve(2)
}

test('an approved sentence is learned at once', async () => {
  await reopen()
  const { version } = status()
  await approve(0)
  expect(status()).toMatchObject({ phase: 'ready', learned: 1, version: version + 1 })
  expect(await tagged('owls hunt')).toBe('owls/N hunt/V')
  expect(calls).toEqual(['start', 'learn 0'])
})

test('an undone approval leaves no trace once the model has retrained', async () => {
  await reopen()
  await approve(0)
  await wait(30_000)
  const before = await savedModel()
  await approve(2)
  expect(await savedModel()).not.toEqual(before)
  undo()
  await wait(1000)
  expect(status().learned).toBe(1)
  expect(await savedModel()).toEqual(before)
})

test('a model that was retrained on nothing goes on learning, also after a reload', async () => {
  await reopen()
  await approve(0)
  undo()
  await wait(3000)
  await approve(0)
  expect(calls).toEqual(['start', 'learn 0', 'retrain', 'start snapshot', 'learn 0'])
  await reopen()
  expect(await tagged('owls hunt')).toBe('owls/N hunt/V')
})

test('a dictionary may come before the first approval', async () => {
  await reopen()
  const { version } = status()
  changeProject(LABEL, { resources: { dictionary: { text: 'owls owl N\n' } } })
  await until(() => status().version > version)
  await wait(1000)
  await approve(0)
  expect(calls.slice(-3)).toEqual(['retrain', 'start snapshot', 'learn 0'])
  expect(await tagged('owls hunt')).toBe('owls/N hunt/V')
})

test('a reload replays only what came after the snapshot, and gives the same model', async () => {
  await workPastSnapshot()
  const before = await savedModel()
  await reopen()
  expect(calls).toEqual(['start snapshot', 'learn 2'])
  expect(status().learned).toBe(3)
  expect(await savedModel()).toEqual(before)
})

test('a snapshot of a sentence that is no longer approved is retrained soon after a reload', async () => {
  await workPastSnapshot()
  undo()
  undo()
  await reopen()
  await wait(1000)
  expect(status().learned).toBe(1)
  expect((await storedSnapshot()).details.lessons).toHaveLength(1)
})

async function expectSnapshotDropped() {
  await settled()
  expect(status()).toMatchObject({ phase: 'ready', learned: 3 })
  expect(calls.slice(-4)).toEqual(['start', 'learn 0', 'learn 1', 'learn 2'])
  expect(await tagged('run foxes')).toBe('run/V foxes/N')
  expect(await storedSnapshot()).toBeUndefined()
  expect(notices()).toEqual([])
}

test('a damaged snapshot is dropped', async () => {
  await workPastSnapshot()
  const snapshot = await storedSnapshot()
  await writeFile({ ...snapshot, bytes: snapshot.bytes.slice(0, 40) })
  await reopen()
  await expectSnapshotDropped()
})

test.each([
  ['start snapshot', 'hang'],
  ['learn 2', 'hang'],
  ['learn 2', 'throw'],
])('a snapshot is dropped if it makes “%s” %s', async (failing, fault) => {
  await workPastSnapshot()
  faultOf = (call, fromSnapshot) => fromSnapshot && call === failing && fault
  void reopen()
  if (fault === 'hang') await outwaitHang()
  await expectSnapshotDropped()
})

test('a snapshot is kept if the model fails without it too', async () => {
  await workPastSnapshot()
  faultOf = () => 'throw'
  await reopen()
  expect(status().phase).toBe('stopped')
  expect(await storedSnapshot()).toBeDefined()
})

test('a retraining whose snapshot cannot be loaded is reported, and is not repeated without end', async () => {
  await reopen()
  faultOf = (call) => call === 'start snapshot' && 'throw'
  await approve(0)
  await wait(30_000)
  await wait(300_000)
  expect(calls.filter((call) => call === 'retrain')).toHaveLength(1)
  expect(notices()).toEqual([expect.stringContaining('could not be retrained')])
  expect(await tagged('owls hunt')).toBe('owls/N hunt/V')
})

test('a worker that hangs while learning is stopped, and a restart learns the sentence', async () => {
  await reopen()
  faultOf = (call) => call === 'learn 0' && 'hang'
  void approve(0)
  await until(() => hung > 0)
  vi.advanceTimersByTime(29_000)
  expect(status().learning).toBe(true)
  model.cancelRetraining()
  await wait(2000)
  expect(status()).toMatchObject({ phase: 'stopped', learning: false })
  faultOf = () => undefined
  useNotices.getState().notices[0].action.run()
  await settled()
  expect(await tagged('owls hunt')).toBe('owls/N hunt/V')
})

test('loading ends even if the worker never starts, or cannot be made', async () => {
  faultOf = () => 'hang'
  void reopen()
  await outwaitHang()
  await settled()
  expect(status().phase).toBe('stopped')
  vi.stubGlobal('Worker', undefined)
  await reopen()
  expect(status().phase).toBe('stopped')
})

test('the model follows a layer that is added, approved and hidden', async () => {
  const NAMES = { id: 'spans:Names' }
  const setLayers = (...layers) => {
    const before = useCorpus.getState().project
    perform({
      label: LABEL,
      sentences: [],
      project: { before, after: { ...before, layers: [{ id: 'tags' }, ...layers] } },
    })
  }
  const names = async () => {
    const { sentence } = await model.call((api, layers) => api.suggest(sentenceOf('owls hunt'), layers))
    return spansOf(sentence, NAMES.id)?.map(({ label }) => label)
  }
  await reopen()
  await approve(0)
  setLayers(NAMES)
  const { version } = status()
  await until(() => status().version > version)

  const [before] = useCorpus.getState().sentences
  const marked = withSpans(before, NAMES.id, [{ label: 'BIRD', start: 0, end: 1 }], 'person')
  perform({
    label: LABEL,
    sentences: [{ before, after: { ...marked, approved: { tags: 'read', [NAMES.id]: 'read' } } }],
  })
  await wait(1000)
  expect(await names()).toEqual(['BIRD'])
  expect(status().learned).toBe(1)
  // Nothing that was learned has become wrong, so there is no hurry to retrain.
  expect(calls).not.toContain('retrain')

  setLayers({ ...NAMES, hidden: true })
  expect(await names()).toBeUndefined()
})
