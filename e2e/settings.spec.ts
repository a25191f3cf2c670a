import { expect, file, test } from './workbench'

const row = (...cells) => cells.join('\t')
const CORPUS = [
  '# sent_id = 1',
  row(1, 'Owls', 'owl', 'NOUN', '_', '_', '_', '_', '_', 'Gloss=owl-PL'),
  row(2, 'hunt', 'hunt', 'VERB', '_', '_', '_', '_', '_', 'Gloss=hunt'),
  '\n',
].join('\n')

test('a file brings its layers, and a removed layer comes back after a reload', async ({ glosa, page }) => {
  await glosa.create({ files: [file('owls.conllu', CORPUS)] })
  await glosa.command('Settings and layers')
  const titles = page.getByRole('table', { name: 'Layers' }).getByRole('rowheader')
  await expect(titles).toHaveText(['Tags', 'Lemmas', 'Gloss', 'sent_id'])
  await glosa.expectAccessible()

  await page.getByRole('button', { name: 'Remove Gloss' }).click()
  await expect(glosa.dialog).toContainText('blanks its values in 1 sentence')
  await glosa.dialog.getByRole('button', { name: 'Remove', exact: true }).click()
  await page.getByRole('button', { name: 'Move sent_id up' }).click()
  await expect(titles).toHaveText(['Tags', 'sent_id', 'Lemmas'])
  expect(await glosa.export('conllu')).not.toContain('Gloss')

  await glosa.saved()
  await page.reload()
  await expect(titles).toHaveCount(3)
  await glosa.command('Recent large changes')
  await glosa.dialog.getByRole('button', { name: /Remove Gloss/ }).click()
  await page.keyboard.press('Escape')
  await expect(titles).toContainText(['Gloss'])
  expect(await glosa.export('conllu')).toContain('Gloss=owl-PL')
})

test('a layer of one’s own has its labels on the Tagset page, and added files offer theirs', async ({
  glosa,
  page,
}) => {
  await glosa.create({ preset: 'entities' })
  await glosa.showScreen('Resources', 'Chunk grammar')
  await page.getByRole('link', { name: 'Add it in Settings' }).click()
  await page.getByRole('button', { name: 'Add a layer…' }).click()
  await glosa.dialog.getByLabel('Title').fill('Noun class')
  await glosa.dialog.getByLabel('Labels', { exact: true }).fill('I II')
  await glosa.dialog.getByRole('button', { name: 'Add', exact: true }).click()

  await glosa.showScreen('Tagset')
  await expect(page.getByRole('tab')).toHaveText(['Entities', 'Noun class'])
  await page.getByRole('tab', { name: 'Noun class' }).click()
  await page.getByRole('button', { name: 'II', exact: true }).click()
  await glosa.dialog.getByLabel('Name', { exact: true }).fill('Animate')
  await glosa.dialog.getByRole('button', { name: 'Rename' }).click()
  await expect(page.getByRole('button', { name: 'Animate', exact: true })).toBeVisible()

  await glosa.command('Add text or files')
  await glosa.chooseFiles([file('owls.conllu', CORPUS)])
  await glosa.dialog.getByRole('checkbox', { name: 'Lemmas' }).uncheck()
  await glosa.dialog.getByRole('button', { name: 'Add', exact: true }).click()
  await expect(glosa.dialog).toBeHidden()
  await glosa.command('Settings and layers')
  await expect(page.getByRole('rowheader')).toHaveText(['Entities', 'Noun class', 'Tags', 'Gloss', 'sent_id'])
})
