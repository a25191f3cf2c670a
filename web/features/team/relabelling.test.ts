import Dexie from 'dexie'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { invert } from '../../../core/corpus/edit'
import { unpackSentences } from '../../../core/corpus/packing'
import { omit } from '../../../core/corpus/revise'
import { lineOf, sentenceOf, treeLineOf, treeSentenceOf } from '../../../core/corpus/testing'
import { readArchive } from '../../../core/io/archive/read'
import { writeArchive } from '../../../core/io/archive/write'
import { relabelProject } from '../../../core/team/relabel-project'
import { shareOf } from '../../../core/team/share'

// Test files share modules, and the database takes its IndexedDB when its module is first loaded.
Object.assign(Dexie.dependencies, { indexedDB: new IDBFactory(), IDBKeyRange })
vi.resetModules()
const { archiveToProject, projectToArchive } = await import('../../storage/archives')
const { writeChanges } = await import('../../storage/changes')
const { keepDeletedDocument, listDeletedDocuments, readDeletedDocument } =
  await import('../../storage/deleted-documents')
const { loadProject } = await import('../../storage/projects')
const { readVersion, repack } = await import('../../storage/versions')
const { default: merge } = await import('./merge.job')
const { readVersions } = await import('../../storage/stored-versions')
const { default: survey } = await import('./survey.job')
const { default: takeAgreed } = await import('./take-agreed.job')

const LABEL = { en: 'Edit', es: 'Cambio' }
const JOB = { progress() {} }
const labels = (names) => names.split(' ').map((name) => ({ name }))
const TAGSET = {
  name: 'Custom',
  tags: labels('NN NNS V'),
  chunks: labels('NP'),
  phrases: labels('S NP VP'),
  roles: labels('SBJ'),
}
const PLACE = { id: 's1', position: 'a0' }
const RAW = sentenceOf('owl hunts voles', PLACE)
const DONE = sentenceOf('[NP owl/NN] hunts/V voles/NNS', { ...PLACE, approved: { tags: 'read', chunks: 'read' } })
let projects = 0

async function start(versions, tagset = TAGSET) {
  const id = `round-${++projects}`
  const project = { id, name: 'Birds', createdAt: 1, language: 'en', annotator: '', tagset }
  const all = new Map(Object.entries({ '': [RAW], ...versions }))
  await archiveToProject({ project, savedAt: 1, versions: all, history: [], files: [] })
  return id
}

async function store(id, edit) {
  const { record } = await loadProject(id)
  const place = { project: id, annotator: record.project.annotator, revision: record.revision }
  await writeChanges(place, [{ edit: { ...edit, label: LABEL }, how: 'done', at: 100 + record.revision }])
  return edit
}

async function change(id, from, to, list = 'tags') {
  const { record, sentences } = await loadProject(id)
  const others = await readVersions(id, record.project.annotator)
  return store(id, relabelProject({ project: record.project, sentences, others }, { list, from, to }))
}

/** Ana's own copy, in which she has annotated her sentence. */
async function handOut(id) {
  const share = shareOf(await projectToArchive(id), 'Ana', `${id}-ana`)
  await archiveToProject(share)
  await store(share.project.id, { sentences: [{ before: RAW, after: DONE }] })
  return share.project.id
}

async function handIn(id, share) {
  const files = [new File([writeArchive(await projectToArchive(share))], 'ana.glosa')]
  return merge({ project: id, files, names: [''] }, JOB)
}

async function takeUndisputed(id) {
  const [before] = await readVersion(id, '')
  const { blocks } = await takeAgreed({ project: id, passages: ['s1'] }, JOB)
  await store(id, { sentences: blocks.flatMap(unpackSentences).map((after) => ({ before, after })) })
}

const lineIn = async (id, annotator) => lineOf((await readVersion(id, annotator))[0])

test('after a rename during a round, the undisputed sentences bring only the new name into gold', async () => {
  const id = await start({ Ana: [RAW], Ben: [DONE] })
  const share = await handOut(id)
  await change(id, 'NN', 'N')
  const report = await handIn(id, share)
  expect(report.labels.tags).toEqual([])
  expect(report.outcomes).toMatchObject([{ annotator: 'Ana', changed: 1, forked: 0 }])
  await takeUndisputed(id)
  expect(await lineIn(id, '')).toBe('[NP! owl/N!] ~hunts/V! ~voles/NNS!')
  expect((await handIn(id, share)).outcomes).toMatchObject([{ isNews: false }])
})

test('a share is accepted after most tags have been renamed, and two of them swapped', async () => {
  const id = await start({ Ana: [RAW] })
  const share = await handOut(id)
  for (const pair of ['NN X', 'V NN', 'X V', 'NNS PL']) await change(id, ...pair.split(' '))
  await handIn(id, share)
  expect(await lineIn(id, 'Ana')).toBe('[NP owl/V] hunts/NN voles/PL')
})

test('a share that was made after two tags were swapped is not swapped again', async () => {
  const id = await start({ Ana: [RAW] })
  for (const pair of ['NN X', 'V NN', 'X V']) await change(id, ...pair.split(' '))
  await handIn(id, await handOut(id))
  expect(await lineIn(id, 'Ana')).toBe(lineOf(DONE))
})

test('a label that an annotator renamed comes back under the name that the project has', async () => {
  const id = await start({ Ana: [RAW] })
  const share = await handOut(id)
  await change(share, 'NN', 'NOUN')
  await change(id, 'NN', 'N')
  expect((await handIn(id, share)).labels.tags).toEqual([])
  expect(await lineIn(id, 'Ana')).toBe('[NP owl/N] hunts/V voles/NNS')
})

test('a rename made with release 0.1.0 reaches the versions that it missed', async () => {
  const id = await start({ Ana: [RAW] })
  const share = await handOut(id)
  const { after, before } = (await change(await start({}), 'NN', 'N')).project
  await handIn(id, share)
  const tagset = omit(after.tagset, 'relabellings')
  await store(id, { sentences: [], project: { before, after: { ...after, id, tagset } } })
  expect(await lineIn(id, 'Ana')).toBe('[NP owl/N] hunts/V voles/NNS')
})

test('phrases, roles and chunks are renamed, merged and deleted in every version', async () => {
  const tree = treeSentenceOf('(S (NP-SBJ owl/NN) (VP hunts/V (NP voles/NNS)))', PLACE)
  const id = await start({ Ana: [tree], Ben: [DONE] })
  await change(id, 'SBJ', 'SUJ', 'roles')
  await change(id, 'VP', 'S', 'phrases')
  await change(id, 'NP', '', 'chunks')
  expect(treeLineOf((await readVersion(id, 'Ana'))[0])).toBe('(S (NP-SUJ owl) (S hunts (NP voles)))')
  expect(await lineIn(id, 'Ben')).toBe('owl/NN hunts/V voles/NNS')
})

test('undoing a rename reaches work that was merged meanwhile', async () => {
  const id = await start({ Ana: [RAW] })
  const share = await handOut(id)
  const edit = await change(id, 'NN', 'N')
  await handIn(id, share)
  await store(id, invert(edit))
  expect(await lineIn(id, 'Ana')).toBe(lineOf(DONE))
})

test('a settled sentence stays settled through a merge of labels and its undo', async () => {
  const id = await start({ Ana: [DONE], Ben: [DONE] })
  await takeUndisputed(id)
  const edit = await change(id, 'NNS', 'NN')
  expect((await survey({ project: id }, JOB)).cases).toMatchObject([{ status: 'settled' }])
  await store(id, invert(edit))
  expect((await survey({ project: id }, JOB)).cases).toMatchObject([{ status: 'settled' }])
})

test('a deleted document comes back under the current names', async () => {
  const id = await start({})
  await change(id, 'V', 'VB')
  await change(id, 'NNS', 'V')
  await keepDeletedDocument((await loadProject(id)).record.project, [DONE])
  const { after } = (await change(id, 'NN', 'N')).project
  const [record] = await listDeletedDocuments(id, '')
  expect(lineOf(readDeletedDocument(record, after.tagset)[0])).toBe('[NP owl/N] hunts/V voles/NNS')
})

test('through any changes and their undoing, a version and a backup read as gold does', async () => {
  const name = fc.constantFrom('NN', 'NNS', 'V', 'X')
  const property = fc.asyncProperty(
    fc.array(fc.tuple(name, fc.oneof(name, fc.constant('')), fc.boolean()), { minLength: 1, maxLength: 5 }),
    async (steps) => {
      const id = await start({ '': [DONE], Ana: [DONE] })
      const undoSteps = []
      let gold = DONE
      const expectGold = async () => {
        const { versions } = readArchive(writeArchive(await projectToArchive(id)), 'backup.glosa')
        expect([...versions.values()].map(([one]) => lineOf(one))).toEqual([lineOf(gold), lineOf(gold)])
      }
      for (const [from, to, repacks] of steps) {
        undoSteps.unshift(invert(await change(id, from, to)))
        gold = undoSteps[0].sentences[0]?.before ?? gold
        if (repacks) await repack(id, '')
        await expectGold()
      }
      for (const edit of undoSteps) {
        gold = (await store(id, edit)).sentences[0]?.after ?? gold
        await expectGold()
      }
      expect(gold).toEqual(DONE)
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 15 })
})
