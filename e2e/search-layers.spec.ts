import { expect, file, test } from './workbench'

const sentence = (gloss, index) =>
  [
    `# sent_id = s${index}`,
    '1\tAna\t_\t_\t_\t_\t_\t_\t_\tGloss=Ana',
    `2\tcanta\t_\t_\t_\t_\t_\t_\t_\tGloss=${gloss}`,
    '3\thoy\t_\t_\t_\t_\t_\t_\t_\tGloss=today\n\n',
  ].join('\n')
const GLOSSED = [...Array(9).fill('sings'), 'signs', 'song'].map(sentence).join('')

test('glossed text with no tags is searched, changed, counted and proofread', async ({ glosa, page }) => {
  await glosa.create({ files: [file('glossed.conllu', GLOSSED)] })
  await page.keyboard.press('ControlOrMeta+Shift+f')
  await page.getByLabel('Gloss', { exact: true }).fill('song')
  await expect(page.getByLabel('Tag', { exact: true })).toHaveCount(0)
  await expect(page.getByRole('tab', { name: 'Trees' })).toHaveCount(0)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('table', { name: '1 hit' })).toContainText('song')
  await page.getByRole('button', { name: 'Change…' }).click()
  await glosa.dialog.getByLabel('New value').fill('sings')
  await glosa.dialog.getByRole('button', { name: 'Change 1 place' }).click()

  await glosa.showScreen('Search', 'Statistics')
  await expect(page.getByRole('table', { name: /several values/ })).toContainText('sings 10 · signs 1')

  await glosa.showScreen('Review', 'Proofreading')
  await page.getByRole('button', { name: 'Proofread' }).click()
  await expect(page.getByTestId('suspect')).toContainText('10 as suggested, 0 as approved here')
  await page.keyboard.press('f')
  await expect(page.getByText('Nothing is left in doubt.')).toBeVisible()
  expect((await glosa.export('conllu')).match(/Gloss=sings/g)).toHaveLength(11)
})
