import { readFileSync } from 'node:fs'
import { Dexie } from 'dexie'
import { expect, test } from 'vitest'
import { readArchive } from '../../core/io/archive/read'
import { contentsOf, fillDisk, openTab, restoreEarlier, startBrowser } from './testing'

const [HARBOUR, PUERTO] = ['16azwvk1x7pluc', '0y03fuw0vvn21n']
const rename = (name) => `${name} (old)`
const plain = ({ project, versions, history, files }) => ({
  project,
  history,
  versions: JSON.parse(JSON.stringify([...versions])),
  files: files.map((file) => ({ ...file, bytes: Buffer.from(file.bytes).toString('base64') })),
})
const released = (name) =>
  plain(readArchive(new Uint8Array(readFileSync(`releases/0.1.0/browser/${name}.glosa`)), name))

async function start(path = 'releases/0.1.0/browser/indexeddb.json') {
  startBrowser()
  const old = await restoreEarlier(readFileSync(path, 'utf8'))
  const tab = await openTab()
  return {
    old,
    tab,
    takeOver: (opening?: string) => tab.migrateLegacyProjects({ rename, opening }),
    names: async () => (await tab.listProjects()).map(({ project }) => project.name).sort(),
    firstNote: async (id) => (await tab.loadProject(id)).sentences[0].note?.text,
    /** Writes the records that 0.1.0 writes for an edit of Puerto's first sentence. */
    async editInOld(text) {
      const row = await old.table('annotations').get([PUERTO, '', '1p1m9n905pxggb-1'])
      await old.table('annotations').put({ ...row, json: JSON.stringify({ ...JSON.parse(row.json), note: { text } }) })
      const record = await old.table('projects').get(PUERTO)
      await old.table('projects').put({ ...record, savedAt: record.savedAt + 1, revision: record.revision + 1 })
    },
    async editHere(text) {
      const { record, sentences } = await tab.loadProject(PUERTO)
      const change = { before: sentences[0], after: { ...sentences[0], note: { text } } }
      const edit = { label: { en: 'Note', es: 'Nota' }, sentences: [change] }
      await tab.writeChanges({ project: PUERTO, annotator: '', revision: record.revision }, [
        { edit, how: 'done', at: 1 },
      ])
    },
  }
}

test('the database of 0.1.0 is copied whole, once, and left as it was', async () => {
  const { old, tab, takeOver } = await start()
  const before = await contentsOf(old)
  const second = await openTab()
  const reports = await Promise.all([takeOver(), second.migrateLegacyProjects({ rename })])
  expect([...reports, await takeOver()]).toEqual(Array(3).fill({ separate: [], failed: [] }))
  expect(plain(await tab.projectToArchive(HARBOUR))).toEqual(released('harbour'))
  expect(plain(await tab.projectToArchive(PUERTO))).toEqual(released('puerto'))
  expect(await tab.listDeletedDocuments(HARBOUR, '')).toMatchObject([{ name: '4-scrap.txt' }])
  for (const [name, rows] of Object.entries(before)) expect(await tab.database.table(name).count()).toBe(rows.length)
  expect(JSON.stringify(await contentsOf(old))).toBe(JSON.stringify(before))
})

test('a database of version 1 gives up its resources without being upgraded', async () => {
  const { old, tab, takeOver } = await start('e2e/samples/database-1.json')
  await takeOver()
  const [{ id }] = await tab.listProjects()
  expect((await tab.loadProject(id)).record.project.resources).toEqual({
    notes: { text: 'owls\tN\r\n', draft: 'owls\t' },
  })
  expect(old.backendDB().version).toBe(10)
})

test('where 0.1.0 never ran, no database of its name is made', async () => {
  startBrowser()
  await (await openTab()).migrateLegacyProjects({ rename })
  expect(await Dexie.getDatabaseNames()).not.toContain('glosa')
})

test.each([0, 1, 9, 25, 45, 60])(
  'a disk that fills after %i writes leaves each project whole or uncopied',
  async (room) => {
    const { tab, takeOver, names } = await start()
    await tab.database.open()
    const disk = fillDisk(room)
    const { failed } = await takeOver()
    expect(failed.at(-1).error.message).toContain('storage is full')
    const rows = JSON.stringify(await contentsOf(tab.database))
    for (const { record } of failed) expect(rows).not.toContain(record.id)
    expect(plain(await tab.legacyProjectToArchive(HARBOUR))).toEqual(released('harbour'))
    disk.mockRestore()
    await takeOver()
    expect(await names()).toEqual(['Harbour', 'Puerto'])
    expect(plain(await tab.projectToArchive(HARBOUR))).toEqual(released('harbour'))
  },
)

test('later work in 0.1.0 replaces a copy that is unchanged, but not under a tab that has it open', async () => {
  const { tab, takeOver, editInOld, firstNote, names } = await start()
  await takeOver()
  await editInOld('first')
  const disk = fillDisk(3)
  await takeOver()
  disk.mockRestore()
  expect(plain(await tab.projectToArchive(PUERTO))).toEqual(released('puerto'))
  await takeOver()
  expect(await firstNote(PUERTO)).toBe('first')

  await tab.claimProject(PUERTO, new AbortController().signal, () => undefined)
  await editInOld('second')
  await takeOver()
  expect(await firstNote(PUERTO)).toBe('first')
  await takeOver(PUERTO)
  expect([await firstNote(PUERTO), await names()]).toEqual(['second', ['Harbour', 'Puerto']])
})

test('work done in both releases is kept as two projects', async () => {
  const { tab, takeOver, editInOld, editHere, firstNote, names } = await start()
  await takeOver()
  await editHere('here')
  await editInOld('there')
  expect((await takeOver()).separate).toEqual(['Puerto (old)'])
  await editInOld('there again')
  expect((await takeOver()).separate).toEqual([])
  expect(await names()).toEqual(['Harbour', 'Puerto', 'Puerto (old)'])
  const { id } = (await tab.listProjects()).find(({ project }) => project.name === 'Puerto (old)')
  expect([await firstNote(PUERTO), await firstNote(id)]).toEqual(['here', 'there again'])
})

test('an older archive restored in 0.1.0 does not replace the copy', async () => {
  const { old, takeOver } = await start()
  await takeOver()
  await old.table('projects').update(PUERTO, { savedAt: 1, revision: 99 })
  expect((await takeOver()).separate).toEqual(['Puerto (old)'])
})

test('deleting for good erases the original too, unless it holds later work', async () => {
  const { old, tab, takeOver, editInOld, firstNote, names } = await start()
  await takeOver()
  await editInOld('later')
  for (const id of [HARBOUR, PUERTO]) await tab.eraseProject(id)
  expect(JSON.stringify(await contentsOf(old))).not.toContain(HARBOUR)
  await takeOver()
  expect([await names(), await firstNote(PUERTO)]).toEqual([['Puerto'], 'later'])
})
