import { expect, file, test, Workbench } from './workbench'

const TEXT = 'Owls hunt\n\nFoxes sleep\n\nIce cream melts'
const PROJECT = { name: 'Birds', text: TEXT, tags: 'N V', chunks: 'NP' }

/** With suggestions off, the digits follow the tagset's order. */
async function tagAndApprove(glosa: Workbench, tags: string) {
  await glosa.press('Home', ...[...tags].map((tag) => (tag === 'N' ? '1' : '2')), 'Enter')
}

async function mergeArchive(glosa: Workbench, bytes: Buffer) {
  await glosa.showScreen('Team', 'Annotators')
  await glosa.chooseFiles([file('back.glosa', bytes)], 'Merge archives…')
}

test('two profiles share, annotate, merge, adjudicate and export', async ({ glosa, page, browser }) => {
  const rowOf = (name) => page.getByRole('row', { name: new RegExp(`^${name} `) })
  const second = new Workbench(await (await browser.newContext()).newPage())

  await test.step('A shares out everything to A and B, without suggestions', async () => {
    await glosa.create(PROJECT)
    await glosa.command('Share out sentences')
    await glosa.dialog.getByLabel('Annotators').fill('A, B')
    await glosa.dialog.getByLabel('Overlap').fill('100')
    await glosa.dialog.getByLabel('Without suggestions').check()
    await expect(glosa.dialog).toContainText('A 3 · B 3')
    await glosa.dialog.getByRole('button', { name: 'Share out' }).click()
    const share = await glosa.download(() => rowOf('B').getByRole('button', { name: 'Download archive' }).click())
    await glosa.expectAccessible()
    await second.page.goto('./')
    await second.chooseFiles([file('share.glosa', share)], 'Restore from an archive…')
  })

  const handIn = async () => {
    await second.showScreen('Team')
    return second.download(() => second.page.getByRole('button', { name: 'Download your work' }).click())
  }
  const [early, late] = await test.step('B annotates in another profile, and hands in twice', async () => {
    await expect(second.page.getByTestId('annotator')).toHaveText('Version of B')
    await tagAndApprove(second, 'NN')
    const early = await handIn()
    await second.showScreen('Annotate')
    expect(await second.shown()).toBe('Foxes/ sleep/')
    await tagAndApprove(second, 'NV')
    await second.press('Alt+m', 'Alt+n')
    await second.dialog.getByLabel('Note', { exact: true }).fill('One word')
    await second.press('Enter')
    await expect(second.row).toBeFocused()
    await tagAndApprove(second, 'NV')
    return [early, await handIn()]
  })

  await test.step('A annotates their own share', async () => {
    await rowOf('A').getByRole('button', { name: 'Open' }).click()
    await expect(rowOf('A')).toContainText('A open')
    await expect(rowOf('Gold').getByRole('button', { name: 'Open' })).toBeVisible()
    await glosa.showScreen('Annotate')
    for (const tags of ['NV', 'NV', 'NNN']) await tagAndApprove(glosa, tags)
  })

  await test.step('the older archive, merged last, changes nothing', async () => {
    await mergeArchive(glosa, late)
    await expect(glosa.dialog.getByRole('row', { name: 'B 3 0 0' })).toBeVisible()
    await glosa.dialog.getByRole('button', { name: 'Merge', exact: true }).click()
    await expect(glosa.dialog).toBeHidden()
    await expect(rowOf('B 3 3')).toBeVisible()
    await mergeArchive(glosa, early)
    await expect(glosa.dialog).toContainText('nothing here that the project does not have')
    await page.keyboard.press('Escape')
  })

  await test.step('agreement leaves out what was tokenised differently', async () => {
    await glosa.showScreen('Agreement')
    // They agree on three words of four, and by chance would on two.
    await expect(page.getByRole('row', { name: 'A – B 4 75.0 0.500' })).toBeVisible()
    await expect(page.getByText('1 sentence is left out')).toBeVisible()
    await glosa.expectAccessible()
  })

  await test.step('one key settles each difference', async () => {
    await glosa.showScreen('Adjudication')
    await page.getByRole('button', { name: 'Open the gold version' }).click()
    await page.getByRole('button', { name: 'Take 1 undisputed sentence' }).click()
    await expect(page.getByTestId('standing')).toContainText('Settled: 1 · In dispute: 2')
    const adjudication = page.getByTestId('adjudication')
    await glosa.expectAccessible()
    for (const [question, key] of [
      ['Tags: which for “hunt”?', '2'],
      ['tokenised differently', 'ControlOrMeta+z'],
      ['Tags: which for “hunt”?', '1'],
      ['One word', '2'],
      ['Tags: which for “melts”?', '0'],
    ]) {
      await expect(adjudication).toContainText(question)
      await page.keyboard.press(key)
    }
    await glosa.dialog.getByLabel('Tag').fill('VZ')
    await page.keyboard.press('Enter')
    await expect(page.getByTestId('standing')).toContainText('Settled: 3 · In dispute: 0')
  })

  await test.step('the gold version trains, exports, and tells its history', async () => {
    await glosa.showScreen('Annotate')
    await glosa.reload()
    await expect(page.getByTestId('model-status')).toContainText('3')
    expect(await glosa.export('tagged')).toBe('Owls/N hunt/V\nFoxes/N sleep/V\nIce_cream/N melts/VZ\n')
    await page.getByRole('row', { name: /Ice cream/ }).click()
    await expect(page.getByRole('list', { name: 'Notes' })).toContainText('B: One word')
    await page.keyboard.press('Alt+h')
    await expect(glosa.dialog.getByRole('row', { name: /B B Note on “Ice_cream”/ })).toBeVisible()
    await expect(glosa.dialog.getByRole('row').nth(1)).toContainText('Adjudicate')
  })

  await test.step('an archive of another project is refused', async () => {
    await second.create({ ...PROJECT, name: 'Fish' })
    await mergeArchive(second, late)
    await expect(second.dialog.getByRole('alert')).toContainText('back.glosa: this archive is of another project')
  })
  await second.page.context().close()
})

test('notes and flags are saved, found from the navigator, and signed in the history', async ({ glosa, page }) => {
  await glosa.create(PROJECT)
  await glosa.command('Give your name')
  await glosa.dialog.getByLabel('Name').fill('A')
  await glosa.press('Enter')
  await expect(glosa.row).toBeFocused()
  await glosa.press('Alt+Shift+n')
  await glosa.dialog.getByLabel('Note', { exact: true }).fill('<b>A headline?</b>')
  await glosa.press('Enter')
  await expect(glosa.row).toBeFocused()
  await glosa.press('PageDown', 'End', 'Alt+f', 'PageDown')
  await glosa.reload()

  const rows = page.locator('.sentence-rows [role=row]')
  await page.getByRole('button', { name: 'Filter and sort' }).click()
  await page.getByRole('combobox', { name: 'Status' }).selectOption('With notes')
  await expect(rows).toContainText(['Owls hunt', 'Foxes sleep'])
  await page.getByRole('combobox', { name: 'Status' }).selectOption('Flagged')
  await expect(rows).toContainText(['Foxes sleep'])
  await expect(rows).toHaveCount(1)
  await glosa.row.focus()
  await glosa.press('Alt+PageDown')
  await expect(page.locator('.word[data-current] .form')).toHaveText('sleep')
  await page.keyboard.press('Alt+h')
  await expect(glosa.dialog.getByRole('row', { name: /A Flag “sleep”/ })).toBeVisible()
  await page.keyboard.press('Escape')

  await glosa.showScreen('Team', 'Notes')
  await page.getByRole('cell', { name: '<b>A headline?</b>' }).click()
  await expect(page.getByRole('list', { name: 'Notes' })).toHaveText('<b>A headline?</b>')
  await glosa.expectAccessible()
})
