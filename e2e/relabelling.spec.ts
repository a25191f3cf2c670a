import { expect, file, test } from './workbench'

test('a tag renamed during a round reaches the versions and the rules', async ({ glosa, page }) => {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const openButton = (name) =>
    page.getByRole('row', { name: new RegExp(`^${name} `) }).getByRole('button', { name: 'Open' })
  const open = async (name) => {
    await glosa.showScreen('Team', 'Annotators')
    await openButton(name).click()
    await expect(openButton(name === 'Gold' ? 'A' : 'Gold')).toBeVisible()
  }
  const typeNewName = async () => {
    await glosa.showScreen('Resources', 'Tagset')
    await button('NN').click()
    await glosa.dialog.getByLabel('Name').fill('N')
  }
  await glosa.create({ text: 'Owls hunt', tags: 'NN NNS V', chunks: 'NP' })
  await glosa.showScreen('Resources', 'Chunk grammar')
  await glosa.chooseFiles([file('mine.txt', 'NP -> NN+ // NN\nNP -> "the"/N')], 'Import…')
  await glosa.command('Share out sentences')
  await glosa.dialog.getByLabel('Annotators').fill('A')
  await glosa.dialog.getByLabel('Without suggestions').check()
  await glosa.dialog.getByRole('button', { name: 'Share out' }).click()
  await expect(glosa.dialog).toBeHidden()
  await open('A')
  await glosa.showScreen('Annotate')
  await glosa.press('Home', '1', '3', 'Enter')

  await typeNewName()
  await expect(glosa.dialog).toContainText('open the gold version')
  await expect(button('Rename')).toBeDisabled()
  await page.keyboard.press('Escape')
  await open('Gold')
  await typeNewName()
  await expect(glosa.dialog).toContainText('1 more in the annotators’ versions')
  await expect(glosa.dialog).toContainText('Chunk grammar: line 2')
  await button('Rename').click()
  await expect(page.getByText('Correct by hand. Chunk grammar: line 2')).toBeVisible()

  await glosa.showScreen('Resources', 'Chunk grammar')
  await expect(page.getByRole('textbox', { name: 'Chunk grammar' })).toContainText('NP -> N+ // NN')
  await glosa.showScreen('Team', 'Adjudication')
  await button('Take 1 undisputed sentence').click()
  await expect(page.getByTestId('standing')).toContainText('Settled: 1')
  expect(await glosa.export('tagged')).toBe('Owls/N hunt/V\n')
})
