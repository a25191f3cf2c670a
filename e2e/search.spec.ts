import { expect, file, test } from './workbench'

const TREES = `(S (NP (DT The) (NN saw)) (VP (VBZ cuts) (NP (NN wood))) (. .))
(S (NP (DT The) (VBD saw)) (VP (VBZ cuts) (NP (NN stone))) (. .))
(S (NP (PRP We)) (VP (VBD saw) (NP (DT an) (JJ old) (NN owl))) (. .))
(S (NP (DT The) (VBD saw)) (VP (VBZ cuts) (NP (NN ice))) (. .))
(S (NP (DT A) (VBD saw)) (VP (VBZ rusts)) (. .))
`

test.beforeEach(({ glosa }) => glosa.create({ files: [file('saws.mrg', TREES)] }))

const search = async (page, tab, query) => {
  await page.getByRole('tab', { name: tab }).click()
  await page.getByLabel('Query').fill(query)
  await page.keyboard.press('Enter')
}

test('a linguist finds a pattern, mends all hits but one, and undoes it in one step', async ({ glosa, page }) => {
  await page.keyboard.press('ControlOrMeta+Shift+f')
  await page.getByLabel('Word', { exact: true }).fill('sa*')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('table', { name: '5 hits' })).toBeVisible()
  await page.getByRole('button', { name: 'Before' }).click()
  await expect(page.getByRole('row').nth(1)).toContainText('rusts')
  const csv = await glosa.download(() => page.getByRole('button', { name: /CSV/ }).click())
  expect(csv.toString()).toContain('3,We,saw,an old owl .,VBD')
  await page.getByLabel('View').selectOption('Count by tags')
  await expect(page.getByRole('row').nth(1)).toHaveText('VBD480.0')
  await glosa.expectAccessible()

  await search(page, 'CQL', '[tag="DT"] @[tag=VBD]')
  await expect(page.getByRole('alert')).toContainText('Character 18: expected a value in quotes')
  await search(page, 'CQL', '[tag="DT"] @[tag="VBD"]')
  await expect(page.getByRole('table', { name: '3 hits' })).toBeVisible()
  await page.getByRole('button', { name: 'Change…' }).click()
  await glosa.dialog.getByLabel('New value').fill('NN')
  await glosa.dialog.getByRole('checkbox', { name: '5' }).uncheck()
  await glosa.expectAccessible()
  await glosa.dialog.getByRole('button', { name: 'Change 2 places' }).click()
  await expect(page.getByRole('table', { name: '1 hit' })).toContainText('rusts')
  await glosa.command('Undo')
  await expect(page.getByRole('table', { name: '3 hits' })).toBeVisible()

  await search(page, 'Trees', 'NP > VP < JJ')
  await page.getByRole('button', { name: 'Change…' }).click()
  await glosa.dialog.getByLabel('New value').fill('DP')
  await glosa.dialog.getByLabel('Add DP to the tagset').check()
  await page.keyboard.press('Enter')
  await search(page, 'Trees', 'DP')
  await page.getByRole('cell', { name: 'an old owl', exact: true }).click()
  expect(await glosa.shown()).toContain('an/DT old/JJ')
  expect(await glosa.export('brackets')).toContain('(DP (DT an)')
})

test('a slow query is cancelled, and the next one works', async ({ glosa, page }) => {
  await glosa.showScreen('Search')
  // A worker that never starts stands for a query that takes long.
  await page.route('**/search.worker-*.js', () => {}, { times: 1 })
  await search(page, 'CQL', '"hunt"')
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByText('The search was cancelled')).toBeVisible()
  await search(page, 'CQL', '"owl"')
  await expect(page.getByRole('table', { name: '1 hit' })).toBeVisible()

  await glosa.showScreen('Statistics')
  await expect(page.getByRole('table', { name: 'Words with several tags' })).toContainText('saw5VBD 4 · NN 1')
  await glosa.expectAccessible()
  await page.getByRole('table', { name: 'Tags', exact: true }).getByRole('button', { name: 'VBZ' }).click()
  await expect(page.getByRole('table', { name: '4 hits' })).toBeVisible()
})

test('a correction is offered where its context recurs', async ({ glosa, page }) => {
  await glosa.press('PageDown')
  await glosa.goToWord('saw')
  await glosa.typeTag('NN')
  await expect(page.getByText('“saw” has another tag in 1 place with the same context.')).toBeVisible()
  await page.keyboard.press('Alt+r')
  await expect(glosa.dialog.getByRole('table')).toContainText('cuts ice')
  await page.keyboard.press('Enter')
  await expect(glosa.dialog).toBeHidden()
  expect((await glosa.export('tagged')).match(/saw\/\w+/g).join()).toBe('saw/NN,saw/NN,saw/VBD,saw/NN,saw/VBD')
})
