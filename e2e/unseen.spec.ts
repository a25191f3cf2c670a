import { expect, file, test } from './workbench'

test('what is accepted unseen is spot-checked, stays out of scores, and is marked in exports', async ({
  glosa,
  page,
}) => {
  await glosa.create({
    files: [file('gold.pos', 'the/DT owl/NN hunts/VBZ ./.\na/DT fox/NN sleeps/VBZ ./.\n'.repeat(30))],
  })
  await glosa.command('Add text')
  await glosa.dialog.getByLabel('Text', { exact: true }).fill('the owl sleeps.\n\nvoles gnaw roots\n\na fox hunts.')
  await glosa.dialog.getByRole('button', { name: 'Add', exact: true }).click()
  await expect(page.getByTestId('progress')).toContainText('60 of 63')

  await glosa.showScreen('Review', 'Sure sentences')
  await page.getByRole('button', { name: 'Find the surest' }).click()
  await page.getByRole('slider').fill('3')
  await expect(page.getByText('Calibrated on the model’s errors in 240 words')).toBeVisible()
  await page.getByRole('button', { name: /^voles/ }).click()
  await expect(page.getByText('1 of 11 words marked wrong: 91 per 1,000')).toBeVisible()
  await glosa.expectAccessible()
  await page.getByRole('button', { name: 'Accept 2 sentences unseen' }).click()
  await expect(page.getByText('Accepted 2 sentences unseen').first()).toBeVisible()

  await glosa.showScreen('Lab', 'Test and compare')
  await expect(page.getByText('60 sentences, 240 words.')).toBeVisible()
  await page.getByLabel('Include 2 sentences accepted unseen').check()
  await expect(page.getByText('62 sentences, 248 words.')).toBeVisible()

  expect((await glosa.export('conllu')).match(/glosa_status = tags:unseen/g)).toHaveLength(2)
  await glosa.command('Export the corpus')
  await glosa.dialog.getByLabel('Format').first().selectOption('tagged')
  await expect(glosa.dialog).toContainText('This format cannot mark it')
  await glosa.dialog.getByLabel('Leave out unseen work in 2 sentences').check()
  await expect(glosa.dialog.getByRole('radio', { name: 'Approved (60)' })).toBeChecked()
  await expect(glosa.dialog).not.toContainText('will pass for gold')
})
