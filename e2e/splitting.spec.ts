import { expect, test } from './workbench'

const TEXT = `L'homme mange du pain. Elle boit peut-être du vin. Le chat du voisin dort.
Nous allons au marché. Il parle au roi. C'est le cat. Dupont de la bibliothèque.`

test('French is split by its rules, the choices, one correction and what is learned', async ({ glosa, page }) => {
  const words = () => glosa.row.locator('.form')
  await glosa.openNewProject()
  // The French starter would already split the contractions.
  await glosa.dialog.getByRole('radio', { name: 'None' }).check()
  await glosa.dialog.getByLabel('Language').fill('fr')
  await glosa.dialog.getByLabel('Text', { exact: true }).fill(TEXT)
  await glosa.dialog.getByText('Split by the rules for French').click()
  const sample = glosa.dialog.locator('.sample-sentence').first().locator('bdi')
  await expect(sample).toHaveText(["L'", 'homme', 'mange', 'du', 'pain', '.'])
  await expect(glosa.dialog).toContainText('7 sentences')
  await glosa.dialog.getByLabel('Abbreviations').fill('cat.')
  await expect(glosa.dialog).toContainText('6 sentences')
  await glosa.dialog.getByRole('button', { name: 'Create project' }).click()
  await glosa.settled()

  async function split(word: string, pieces: string) {
    await glosa.goToWord(word)
    await page.keyboard.press('Alt+s')
    await glosa.dialog.getByLabel('Pieces').fill(pieces)
    await glosa.press('Enter')
  }
  await split('du', 'de le')
  await page.getByRole('button', { name: 'Do the same in 2 other places' }).click()
  await glosa.row.focus()
  await glosa.press('PageDown')
  await expect(words()).toHaveText(['Elle', 'boit', 'peut-être', 'de', 'le', 'vin', '.'])

  await glosa.press('PageDown', 'PageDown')
  await split('au', 'à le')
  await glosa.command('Split untouched text again')
  await expect(glosa.dialog.getByRole('row').last()).toContainText('Il parle à le roi')
  await glosa.dialog.getByRole('button', { name: 'Split again' }).click()
  await glosa.press('PageDown')
  await expect(words()).toHaveText(['Il', 'parle', 'à', 'le', 'roi', '.'])
  await glosa.press('ControlOrMeta+z')
  await expect(words()).toHaveText(['Il', 'parle', 'au', 'roi', '.'])

  await glosa.reload()
  await glosa.command('Add text or files')
  await glosa.dialog.getByLabel('Text', { exact: true }).fill('Voir le cat. Roy du musée.')
  await glosa.dialog.getByText('and by what the model has learned').click()
  await expect(sample).toHaveText(['Voir', 'le', 'cat.', 'Roy', 'de', 'le', 'musée', '.'])
  await page.keyboard.press('Escape')
  await glosa.command('Settings and layers')
  await expect(page.getByLabel('Abbreviations')).toHaveValue('cat.')
})
