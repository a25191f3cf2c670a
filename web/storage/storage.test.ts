import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyChanges } from '../../core/corpus/edit'
import { appendSentences } from '../../core/corpus/position'
import { sentenceOf } from '../../core/corpus/testing'
import { SAMPLE_ARCHIVE } from '../../core/io/archive/testing'
import { contentsOf, fillDisk, openTab, startBrowser } from './testing'

const project = { layers: [{ id: 'tags' }], ...SAMPLE_ARCHIVE.project }
const { id } = project
const label = { en: 'Edit', es: 'Cambio' }
const place = (revision, project = id) => ({ project, annotator: '', revision })
const done = (sentences, at = 1) => [{ edit: { label, sentences }, how: 'done', at }]
const noted = (before, text = 'note') => ({ before, after: { ...before, note: { text } } })
const plain = (value) => JSON.parse(JSON.stringify(value))
const corpusOf = (length) =>
  appendSentences(
    Array.from({ length }, (_, at) => sentenceOf(`owl${at}/N hunts/V`)),
    { existing: [], idPrefix: 's' },
  )

async function start(sentences = corpusOf(3)) {
  startBrowser()
  const tab = await openTab()
  await tab.createProject(project, sentences)
  return { tab, sentences }
}

test('after any small and large edits and repackings, what is read is what was written', async () => {
  const { tab } = await start()
  const all = corpusOf(130)
  const step = fc.record({
    how: fc.constantFrom('note', 'approve', 'remove', 'repack'),
    from: fc.nat(25),
    count: fc.constantFrom(1, 3, 104),
  })
  let runs = 0
  const property = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 6 }), async (steps) => {
    const own = `p${runs++}`
    let [expected, at] = [all, place(0, own)]
    await tab.createProject({ ...project, id: own }, all)
    for (const [index, { how, from, count }] of steps.entries()) {
      const changes = all.slice(from, from + count).map((one) => {
        const before = expected.find(({ id }) => id === one.id)
        if (!before) return { after: one }
        if (how === 'approve') return { before, after: { ...before, approved: { tags: 'read' } } }
        return how === 'remove' ? { before } : noted(before, `${index}`)
      })
      if (how === 'repack') await tab.repack(own, '')
      else [at, expected] = [await tab.writeChanges(at, done(changes)), applyChanges(expected, changes)]
    }
    expect(await tab.readProject(own)).toMatchObject(tab.countsOf(expected, (await tab.readProject(own)).project))
    expect(plain((await tab.loadProject(own)).sentences)).toEqual(plain(expected))
  })
  await fc.assert(property, { seed: 1, numRuns: 15 })
})

test('an edit made during a repacking is kept', async () => {
  const { tab, sentences } = await start()
  await tab.writeChanges(place(0), done([noted(sentences[0], 'before')]))
  await Promise.all([tab.repack(id, ''), tab.writeChanges(place(1), done([noted(sentences[0], 'during')]))])
  expect((await tab.readVersion(id, ''))[0].note.text).toBe('during')
})

test.each([0, 1, 2])('a write that fails after %i records stores nothing', async (room) => {
  const { tab, sentences } = await start()
  const before = await contentsOf(tab.database)
  const writes = [
    () => tab.writeChanges(place(0), done(sentences.map((one) => noted(one)))),
    () => tab.createProject({ ...project, id: 'other' }, sentences),
    () => tab.archiveToProject(SAMPLE_ARCHIVE),
  ]
  for (const write of writes) {
    const disk = fillDisk(room)
    await expect(write()).rejects.toThrow('storage is full')
    disk.mockRestore()
    expect(await contentsOf(tab.database)).toEqual(before)
  }
})

test('history has edits but not imports, by sentence, and merges without repeats', async () => {
  const { tab, sentences } = await start()
  const [first, second] = sentences
  await tab.writeChanges(place(0), [
    ...done([{ after: corpusOf(4)[3] }], 1),
    ...done([noted(first), noted(second)], 2),
    ...done([noted(first)], 3),
  ])
  const times = async (one) => (await tab.readSentenceHistory(id, one.id)).map(({ at }) => at)
  expect(await Promise.all(sentences.map(times))).toEqual([[2, 3], [2], []])
  const history = await tab.readHistory(id)
  await tab.mergeHistory(id, [...history, { ...history[1], at: 0, annotator: 'other' }])
  expect((await tab.readHistory(id)).map(({ at }) => at)).toEqual([0, 2, 3])
})

test('a project is renamed, deleted, put back and erased, and no other is touched', async () => {
  const { tab, sentences } = await start()
  const before = await contentsOf(tab.database)
  await tab.archiveToProject({ ...SAMPLE_ARCHIVE, project: { ...project, id: 'other' } })
  await tab.keepDeletedDocument({ ...project, id: 'other' }, sentences)
  await tab.renameProject('other', 'Owls')
  await tab.setDeleted('other', true)
  await expect(tab.loadProject('other')).rejects.toThrow('no longer in this browser')
  await tab.setDeleted('other', false)
  expect((await tab.loadProject('other')).record.project).toEqual({ ...project, id: 'other', name: 'Owls' })
  await tab.eraseProject('other')
  expect(await contentsOf(tab.database)).toEqual(before)
  await expect(tab.writeChanges(place(1, 'other'), done([]))).rejects.toThrow('no longer in this browser')
})

test('restoring gives every version back, and sets the replaced project aside', async () => {
  const { tab, sentences } = await start()
  await tab.archiveToProject(SAMPLE_ARCHIVE)
  await tab.writeFile({ project: id, key: 'cache/model', bytes: Uint8Array.of(1) })
  const archive = await tab.projectToArchive(id)
  expect(plain([archive, ...archive.versions])).toMatchObject(plain([SAMPLE_ARCHIVE, ...SAMPLE_ARCHIVE.versions]))
  const aside = (await tab.listProjects()).find(({ deletedAt }) => deletedAt)
  expect(plain(await tab.readVersion(aside.id, ''))).toEqual(plain(sentences))
})

test('a deleted document is kept for its annotator until it is erased', async () => {
  const { tab, sentences } = await start()
  await tab.keepDeletedDocument(project, sentences)
  expect(await tab.listDeletedDocuments(id, 'other')).toEqual([])
  const [kept] = await (await openTab()).listDeletedDocuments(id, '')
  const blocks = kept.blocks.map((block) => ({ ...block, removed: [] }))
  expect(plain(tab.assembleVersion({ blocks, records: [] }).sentences)).toEqual(plain(sentences))
  await tab.eraseDeletedDocument(kept)
  expect(await tab.listDeletedDocuments(id, '')).toEqual([])
})

test('a second tab waits for the project, and cannot write over the first', async () => {
  const { tab, sentences } = await start()
  const second = await openTab()
  const [release, events] = [new AbortController(), []]
  await tab.claimProject(id, release.signal, () => events.push('first is busy'))
  const claim = second.claimProject(id, new AbortController().signal, () => events.push('busy'))
  await expect(second.whileClosed(id, () => second.eraseProject(id))).rejects.toThrow('open in another tab')
  await tab.writeChanges(place(0), done([noted(sentences[0], 'first')]))
  release.abort()
  await claim
  expect(events).toEqual(['busy'])
  await expect(second.writeChanges(place(0), done([noted(sentences[0], 'second')]))).rejects.toThrow('Another tab')
  expect((await second.readVersion(id, ''))[0].note.text).toBe('first')
})

test('confirming an old download does not take the place of a later backup', async () => {
  const { tab } = await start()
  const [early, late] = [1, 2].map((at) => ({ at, savedAt: at, revision: at }))
  await tab.changeBackup(id, { unconfirmed: late })
  await tab.confirmBackup(id, early)
  expect((await tab.readBackupState(id)).backup).toEqual({ project: id, last: early, unconfirmed: late })
  await tab.confirmBackup(id, late)
  await tab.confirmBackup(id, early)
  expect((await tab.readBackupState(id)).backup).toEqual({ project: id, last: late })
})
