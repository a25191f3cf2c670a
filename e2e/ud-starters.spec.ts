import { expect, file, test } from './workbench'

test.use({ serviceWorkers: 'block' })

test('a starter parses raw text, and its UD file is fetched only for a project with those layers', async ({
  glosa,
  page,
}) => {
  const fetched = new Set<string>()
  page.on('request', (request) => request.url().endsWith('.model') && fetched.add(request.url().replace(/.*\//, '')))
  await glosa.create({ text: 'The owls have left the barn.', starter: 'English, universal tags', preset: 'tags' })
  expect([...fetched]).toEqual(['en-upos.model'])

  await glosa.addLayer('Dependencies')
  await expect(glosa.row.locator('.relation')).toHaveText([/det/, /nsubj/, /aux/, /root/, /det/, /obj/, /punct/])
  expect([...fetched]).toEqual(['en-upos.model', 'en-upos-ud.model'])
})

test('the French starter gives raw text its features and dependencies', async ({ glosa }) => {
  await glosa.create({ text: 'Les enfants ont une maison.', starter: 'French, UD trees' })
  await expect(glosa.row.locator('.relation')).toHaveText([/det/, /nsubj/, /root/, /det/, /obj/, /punct/])
  await expect(glosa.row).toContainText('Plur')
})

test('a starter made from a treebank splits and parses new text', async ({ glosa, page }) => {
  const words = (last) => [
    ['1', 'Soweli', 'soweli', 'NOUN', '_', '_', '0', 'root', '_', '_'],
    ['2-3', 'lonma', '_', '_', '_', '_', '_', '_', '_', '_'],
    ['2', 'lon', 'lon', 'ADP', '_', '_', '4', 'case', '_', '_'],
    ['3', 'ma', 'ma', 'DET', '_', '_', '4', 'det', '_', '_'],
    ['4', last, last, 'NOUN', '_', '_', '1', 'nmod', '_', '_'],
  ]
  const block = (last) =>
    `# text = Soweli lonma ${last}\n${words(last)
      .map((row) => row.join('\t'))
      .join('\n')}\n\n`
  await glosa.create({ files: [file('small.conllu', ['kasi', 'telo', 'nena'].map(block).join(''))] })
  await glosa.command('Make a starter')
  const model = await glosa.download(() => page.getByRole('button', { name: 'Train and download' }).click())

  await glosa.openNewProject()
  await glosa.dialog.getByRole('radio', { name: 'A model file' }).check()
  await glosa.chooseFiles(file('small.model', model), 'Choose a model file')
  await expect(glosa.dialog).toContainText('UPOS')
  await glosa.dialog.getByLabel('Text', { exact: true }).fill('Soweli lonma telo')
  await glosa.dialog.getByRole('button', { name: 'Create project' }).click()
  expect(await glosa.shown()).toBe('Soweli/NOUN lon/ADP ma/DET telo/NOUN')
  await glosa.press('Enter')
  expect(await glosa.export('conllu')).toContain('2\tlon\tlon\tADP\t_\t_\t4\tcase')
})

test('raw French gets the French starter and its segmenter', async ({ glosa }) => {
  await glosa.openNewProject()
  await glosa.dialog
    .getByLabel('Text', { exact: true })
    .fill('Les enfants du village sont dans la maison et ne dorment pas.')
  await expect(glosa.dialog).toContainText(/enfants\s*de\s*le\s*village/)
  await glosa.dialog.getByRole('button', { name: 'Create project' }).click()
  expect(await glosa.shown()).toContain('de/ADP le/DET village/NOUN')
})
