import { readFileSync } from 'node:fs'
import { crashRepeatedly } from '../bench/crashes'
import { Random } from '../core/base/random'
import { tagsOf } from '../core/corpus/sentence'
import { readArchive } from '../core/io/archive/read'
import { expect, file, test, Workbench } from './workbench'

const opened = (bytes: Uint8Array) => readArchive(new Uint8Array(bytes), 'test.glosa')
const firstTags = (bytes: Uint8Array) => tagsOf(opened(bytes).versions.get('')[0])
const button = (page, name: string) => page.getByRole('button', { name, exact: true })
const goHome = (page) => page.getByRole('link', { name: 'Glosa', exact: true }).click()

test('a killed browser keeps what was shown as saved, and an import whole or not at all', async ({ baseURL }, info) => {
  const faults = []
  for await (const { fault } of crashRepeatedly(baseURL, info.outputPath('profile'), 2, new Random(7)))
    faults.push(fault)
  expect(faults).toEqual([undefined, undefined])
})

test('a database of version 1 opens, and its archive restores it after any deletion', async ({ glosa, page }) => {
  await page.goto('icon.svg')
  await page.evaluate(
    (json) =>
      new Promise((done, failed) => {
        const { version, stores } = JSON.parse(json, (_, value) =>
          value?.typed ? globalThis[value.typed].from(value.items) : value,
        )
        const opening = Object.assign(indexedDB.open('glosa', version), { onerror: failed })
        opening.onupgradeneeded = () => {
          for (const { name, keyPath, autoIncrement, indexes, rows } of stores) {
            const store = opening.result.createObjectStore(name, { keyPath, autoIncrement })
            for (const index of indexes) store.createIndex(index.name, index.keyPath)
            for (const row of rows) store.add(row)
          }
        }
        opening.onsuccess = () => done(opening.result.close())
      }),
    readFileSync(new URL('samples/database-1.json', import.meta.url), 'utf8'),
  )
  await page.clock.setSystemTime('2040-01-01')
  await page.goto('./')
  await page.getByRole('link', { name: 'Birds' }).click()
  expect(await glosa.shown()).toBe('[NP Owls/V] hunt/V')
  await expect(page.getByText('2 edits exist only in this browser')).toBeVisible()

  await glosa.command('Documents…')
  await button(page, 'Put back day').click()
  await button(page, 'Rename day').click()
  await glosa.dialog.getByLabel('New name').fill('dawn')
  await page.keyboard.press('Enter')
  await button(page, 'Delete night').click()
  await expect(button(page, 'Put back night')).toBeVisible()
  await glosa.expectAccessible()
  await page.keyboard.press('Escape')
  await glosa.press('ControlOrMeta+z')
  await expect(page.getByTestId('progress')).toContainText('of 2 approved')

  const backup = await glosa.download(() => button(page, 'Download a backup').click())
  await expect(page.getByText('Glosa cannot see whether it was saved')).toBeVisible()
  await button(page.locator('.backup-banner'), 'I have the file').click()
  await expect(page.locator('.backup-banner')).toBeHidden()
  const archive = opened(backup)
  expect([...archive.versions].map(([name, all]) => [name, all.map(({ document }) => document)])).toEqual([
    ['', ['night', 'dawn']],
    ['second/ñ', ['night']],
  ])
  expect(archive.project.resources).toEqual({ notes: { text: 'owls\tN\r\n', draft: 'owls\t' } })
  // The sample's two edits, then the renaming, the deletion and its undoing.
  expect(archive.history.map(({ sentences }) => sentences.join())).toEqual(['a-1', 'a-1', 'a-2', 'a-1', 'a-1'])
  expect(archive.files).toEqual([{ key: 'sample/bytes', bytes: Uint8Array.of(0, 255, 7), details: { name: 'First' } }])

  await goHome(page)
  await button(page, 'Delete Birds').click()
  await button(page, 'Undo').click()
  await button(page, 'Rename Birds').click()
  await glosa.dialog.getByLabel('Name', { exact: true }).fill('Owls')
  await page.keyboard.press('Enter')
  await glosa.chooseFiles(file('cut.glosa', backup.subarray(0, -30)), 'Restore from an archive')
  await expect(glosa.dialog.getByRole('alert')).toContainText(/cut\.glosa: .*damaged/)
  await page.keyboard.press('Escape')
  for (const choice of ['Keep both', 'Replace']) {
    await glosa.chooseFiles(file('Birds.glosa', backup), 'Restore from an archive')
    await glosa.dialog.getByRole('radio', { name: choice }).check()
    await button(page, 'Restore').click()
    await glosa.settled()
    await goHome(page)
  }
  expect(opened(await glosa.download(() => button(page, 'Download a backup of Birds').click()))).toEqual(archive)
  await page.getByText('1 deleted project').click()
  await button(page, 'Put back Owls').click()
  await expect(page.locator('.projects a b')).toHaveText(['Owls', /^Birds/, /^Birds/])
  await page.getByRole('link', { name: 'Owls' }).click()
  await expect(page.getByTestId('progress')).toContainText('of 2 approved')
})

test('a second tab takes turns, and work that cannot be saved can be downloaded', async ({ glosa, page, context }) => {
  await glosa.create({ tags: 'A B C', text: 'one two' })
  await glosa.typeTag('B')
  const second = new Workbench(await context.newPage())
  await second.page.goto(page.url())
  await button(second.page, 'Work here instead').click()
  expect(await second.shown()).toContain('one/B')
  await second.typeTag('C')
  await button(page, 'Work here instead').click()
  expect(await glosa.shown()).toContain('one/C')
  await expect(second.page.getByText('This project is open in another tab')).toBeVisible()

  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype
    globalThis.makeRoom = () => (IDBObjectStore.prototype.put = put)
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError')
    }
  })
  await glosa.typeTag('A')
  await expect(page.getByRole('alert')).toContainText('storage is full')
  await expect(page.getByTestId('save-status')).toHaveText('Not saved')
  await button(second.page, 'Work here instead').click()
  await goHome(page)
  const rescued = await glosa.download(() => button(glosa.dialog, 'Download the work').click())
  expect(firstTags(rescued)[0]).toBe('A')
  await page.keyboard.press('Escape')
  await expect(second.page.getByText('Waiting for the other tab to save')).toBeVisible()

  await page.evaluate('makeRoom(), 0')
  await button(page, 'Try again').click()
  await glosa.saved()
  await page.close()
  expect(await second.shown()).toContain('one/A')
})

test('without locks a tab still overwrites nothing, and an archive on disk follows the edits', async ({
  glosa,
  page,
  context,
}) => {
  await context.addInitScript(() => {
    Object.defineProperty(navigator, 'locks', { value: undefined })
    // A test cannot drive the system's file dialog, so a file of the browser's own stands in for the one chosen.
    const handle = async () => (await navigator.storage.getDirectory()).getFileHandle('kept.glosa', { create: true })
    globalThis.showSaveFilePicker = handle
    globalThis.readDisk = async () => [...new Uint8Array(await (await (await handle()).getFile()).arrayBuffer())]
  })
  await glosa.create({ tags: 'A B C', text: 'one two' })
  await glosa.command('Backups')
  await button(page, 'Choose where…').click()
  await expect(glosa.dialog).toContainText('kept.glosa is up to date')
  await page.keyboard.press('Escape')
  const second = new Workbench(await context.newPage())
  await second.page.goto(page.url())
  await second.settled()

  await glosa.typeTag('B')
  await glosa.saved()
  await second.typeTag('C')
  await expect(second.page.getByRole('alert')).toContainText('Another tab has changed this project')
  await second.page.close()
  // Reading fails while the file is being replaced.
  await expect(async () => expect(firstTags(await page.evaluate('readDisk()'))[0]).toBe('B')).toPass()
})

test('a resource is stored when it changes, and not with other edits', async ({ glosa, page }) => {
  await glosa.create({ tags: 'A B C', text: 'one two' })
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype
    globalThis.written = []
    IDBObjectStore.prototype.put = function (...record) {
      if (JSON.stringify(record).includes('a remark')) globalThis.written.push(this.name)
      return put.apply(this, record)
    }
  })
  const openRules = () => glosa.showScreen('Resources', 'Disambiguation rules')
  const editor = page.locator('.resource-editor .cm-content').first()
  await openRules()
  await editor.fill('# a remark')
  await glosa.showScreen('Annotate')
  await glosa.settled()
  await glosa.typeTag('B')
  await glosa.saved()
  expect(await page.evaluate('written')).toEqual(['resources'])
  await glosa.reload()
  await openRules()
  await expect(editor).toHaveText('# a remark')

  await editor.clear()
  await glosa.showScreen('Annotate')
  await glosa.reload()
  await openRules()
  await expect(editor).not.toContainText('a remark')
})

test('folding many changes into fresh blocks keeps every sentence and edit', async ({ glosa, page }) => {
  const count = (store: string) =>
    page.evaluate(async (name) => {
      const result = (request) => new Promise<IDBDatabase>((done) => (request.onsuccess = () => done(request.result)))
      const database = await result(indexedDB.open('glosa-2'))
      return result(database.transaction(name).objectStore(name).count()).finally(() => database.close())
    }, store)
  await page.clock.install()
  await glosa.create({ files: [file('a.pos', 'one/A two/B\n'.repeat(2100)), file('b.pos', 'three/A\n')], gold: false })
  await glosa.command('Documents…')
  await button(page, 'Rename a.pos').click()
  await glosa.dialog.getByLabel('New name').fill('c')
  await page.keyboard.press('Enter')
  await button(page, 'Delete b.pos').click()
  await expect(button(page, 'Put back b.pos')).toBeVisible()
  await glosa.reload()
  await glosa.typeTag('B')
  await glosa.saved()
  await page.clock.fastForward(10_000)
  await expect.poll(() => count('blocks')).toBe(1)
  await glosa.reload()
  expect(await glosa.shown()).toBe('one/B two/B')
  await expect(page.getByTestId('progress')).toHaveText('0 of 2,100 approved')
})
