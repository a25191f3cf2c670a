import { expect, test } from './workbench'

const lines = ['ka', 'ko'].flatMap((one) =>
  ['miru', 'sanu'].flatMap((two) => ['tel', 'bor'].map((three) => `${one} ${two} ${three}`)),
)

test('in a language with no model, a tag given to a class is suggested for all its words once the classes are adopted', async ({
  glosa,
  page,
}) => {
  await glosa.create({ text: lines.join('\n\n'), tags: 'D N V' })
  await glosa.showScreen('Lab', 'Word classes')
  await page.getByLabel('Classes', { exact: true }).fill('3')
  await page.getByRole('button', { name: 'Induce classes' }).click()
  for (const [words, tag] of [
    ['ka ko', 'D'],
    ['miru sanu', 'N'],
    ['tel bor', 'V'],
  ]) {
    await page.locator('.class-tree').getByRole('option', { name: words }).click()
    await page.getByLabel('Tag for its words').selectOption(tag)
  }
  await expect(page.locator('.class-details')).toContainText('Often aftermirusanu')
  await glosa.expectAccessible()
  await expect(page.getByText('make the tagger worse')).toBeVisible()
  await glosa.showScreen('Annotate')
  await glosa.settled()
  expect(await glosa.shown()).not.toBe('ka/D miru/N tel/V')

  await glosa.showScreen('Lab', 'Word classes')
  await expect(page.getByRole('button', { name: 'Remove the classes' })).toBeHidden()
  await page.getByRole('button', { name: 'Use these classes in the project' }).click()
  await expect(page.getByText('The project uses these classes.')).toBeVisible()
  await glosa.showScreen('Annotate')
  await expect.poll(() => glosa.shown()).toBe('ka/D miru/N tel/V')
})
