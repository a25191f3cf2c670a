import { readFileSync } from 'node:fs'
import { tagsOf } from '../core/corpus/sentence'
import { readArchive } from '../core/io/archive/read'
import { expect, file, test } from './workbench'

test('the page says where projects may be, that work may be erased, and that a newer Glosa has taken over', async ({
  glosa,
  page,
}) => {
  await page.addInitScript(() => {
    globalThis.asked = 0
    navigator.storage.persisted = async () => globalThis.asked > 1
    navigator.storage.persist = async () => ++globalThis.asked > 1
  })
  await page.goto('./')
  await expect(page.getByRole('link', { name: /^Look at (localhost|127\.0\.0\.1):\d+$/ })).toBeVisible()
  await glosa.create({ tags: 'A B C', text: 'one two' })
  const warning = page.getByRole('button', { name: 'The browser may erase this work' })
  await expect(warning).toBeHidden()
  await glosa.typeTag('B')
  await expect(warning).toBeVisible()
  await glosa.download(() => glosa.press('ControlOrMeta+s'))
  await expect(page.getByText('It counts as a backup once')).toBeVisible()
  await warning.click()
  await expect(glosa.dialog).toContainText('This project has no backup yet')
  await expect(glosa.dialog).toContainText('Safari erases')
  await glosa.dialog.getByRole('button', { name: 'I have the file' }).click()
  await expect(glosa.dialog).toContainText('Nothing has changed since')
  await glosa.dialog.getByRole('button', { name: 'Ask it again' }).click()
  await page.keyboard.press('Escape')
  await expect(page.locator('.eviction-status')).toBeHidden()

  await page.evaluate(() => new Promise((done) => (indexedDB.open('glosa-2', 10_000).onsuccess = () => done(0))))
  await expect(page.getByRole('alert')).toContainText('A newer Glosa has taken over')
  await glosa.goToWord('two')
  await glosa.typeTag('C')
  await expect(page.getByTestId('save-status')).toHaveText('Not saved')
  const rescued = await glosa.download(() => page.getByRole('button', { name: 'Download the work' }).click())
  expect(tagsOf(readArchive(new Uint8Array(rescued), 'rescued').versions.get('')[0])).toEqual(['B', 'C'])
})

test('merged work brings a reminder and a request for persistent storage', async ({ glosa, page }) => {
  const released = (name) => file(name, readFileSync(`releases/0.1.0/browser/${name}`))
  await page.addInitScript(() => (navigator.storage.persist = async () => (globalThis.asked = true)))
  await page.goto('./')
  await glosa.chooseFiles(released('harbour.glosa'), 'Restore from an archive')
  await glosa.showScreen('Team', 'Annotators')
  await glosa.chooseFiles(released('share-back.glosa'), 'Merge archives…')
  expect(await page.evaluate('globalThis.asked')).toBeUndefined()
  await glosa.dialog.getByRole('button', { name: 'Merge', exact: true }).click()
  await expect(page.getByText('No backup holds the work that you merged')).toBeVisible()
  expect(await page.evaluate('asked')).toBe(true)
})
