import { Dexie } from 'dexie'
import { expect, onTestFinished, test } from 'vitest'
import { SAMPLE_ARCHIVE } from '../../core/io/archive/testing'
import { fillDisk, openTab, startBrowser } from '../storage/testing'

const { id } = SAMPLE_ARCHIVE.project

async function start() {
  startBrowser()
  const tab = await openTab()
  await tab.archiveToProject(SAMPLE_ARCHIVE)
  const { record, sentences } = await tab.loadProject(id)
  tab.setCorpus(record.project, sentences)
  tab.saveEdits({ project: id, annotator: '', revision: record.revision })
  return {
    tab,
    note(at, text) {
      const before = tab.useCorpus.getState().sentences[at]
      tab.perform({ label: { en: 'Note', es: 'Nota' }, sentences: [{ before, after: { ...before, note: { text } } }] })
    },
    stored: async () => (await tab.readVersion(id, '')).map(({ note }) => note?.text),
    status: () => tab.useSaving.getState().status,
  }
}

/** A later release's database: the same tables and one more. */
async function upgrade({ name, verno, tables }) {
  const newer = new Dexie(name)
  const schemas = tables.map(({ name, schema }) => [
    name,
    [schema.primKey, ...schema.indexes].map(({ src }) => src).join(),
  ])
  newer.version(verno + 1).stores({ ...Object.fromEntries(schemas), later: 'id' })
  onTestFinished(() => newer.close())
  return newer.open()
}

test('edits, undoing and redoing are saved in order, and only then called saved', async () => {
  const { tab, note, stored, status } = await start()
  note(0, 'one')
  note(1, 'two')
  note(0, 'three')
  tab.undo()
  expect(status()).toBe('saving')
  expect(await tab.saveAll()).toBe(true)
  expect(await stored()).toEqual(['one', 'two'])
  tab.redo()
  await tab.saveAll()
  expect([status(), await stored()]).toEqual(['saved', ['three', 'two']])
})

test('edits that fail keep waiting, and a retry stores each once', async () => {
  const { tab, note, stored, status } = await start()
  const disk = fillDisk(1)
  note(0, 'one')
  expect(await tab.saveAll()).toBe(false)
  note(1, 'two')
  expect(await tab.saveAll()).toBe(false)
  expect([status(), await stored()]).toEqual(['failed', ['Or a noun?', undefined]])
  disk.mockRestore()
  expect(await tab.saveAll()).toBe(true)
  expect(await stored()).toEqual(['one', 'two'])
  expect(await tab.readHistory(id)).toHaveLength(SAMPLE_ARCHIVE.history.length + 2)
})

test('discarded edits are never written', async () => {
  const { tab, note, stored } = await start()
  const disk = fillDisk()
  note(1, 'lost')
  await tab.discardUnsaved()
  disk.mockRestore()
  expect([await tab.saveAll(), await stored()]).toEqual([true, ['Or a noun?', undefined]])
})

test('a held edit is not called saved, and is made when everything must be', async () => {
  const { tab, note, stored, status } = await start()
  tab.debounceEdit(1000, () => note(0, 'dropped')).drop()
  expect(status()).toBe('saved')
  tab.debounceEdit(1000, () => note(1, 'held'))
  expect(status()).toBe('saving')
  await tab.saveAll()
  expect(await stored()).toEqual(['Or a noun?', 'held'])
})

test('a newer release waits for the unsaved edits, and no later edit reaches its database', async () => {
  const { tab, note } = await start()
  const { useOutdated, saveBeforeUpgrade: yieldToNewerRelease } =
    await import('../features/projects/backups/newer-release')
  yieldToNewerRelease()
  tab.debounceEdit(5000, () => note(0, 'in time'))
  const newer = await upgrade(tab.database)
  expect(useOutdated.getState()).toBe(true)
  note(1, 'too late')
  for (let tries = 0; tries < 2; tries++) {
    expect(await tab.saveAll()).toBe(false)
    expect(tab.useSaving.getState().error.message).toContain('A newer Glosa')
  }
  expect((await newer.table('annotations').toArray()).map(({ json }) => JSON.parse(json).note.text)).toEqual([
    'in time',
  ])
  expect(tab.useCorpus.getState().sentences[1].note.text).toBe('too late')
})

test('a newer database is neither read nor written', async () => {
  startBrowser()
  const tab = await openTab()
  const newer = await upgrade(tab.database)
  await expect(tab.listProjects()).rejects.toThrow('A newer Glosa')
  await expect(tab.archiveToProject(SAMPLE_ARCHIVE)).rejects.toThrow('A newer Glosa')
  expect(await newer.table('projects').count()).toBe(0)
})
