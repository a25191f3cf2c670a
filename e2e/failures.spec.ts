import { expect, file, test } from './workbench'

test('a broken or empty file is named with its line, and the project stays as it was', async ({ glosa, page }) => {
  await glosa.create({ tags: 'A B', text: 'One sentence.' })
  await page.keyboard.press('ControlOrMeta+o')
  await glosa.chooseFiles([
    file('torn.conllu', '# text = Owls hunt\n1\tOwls\towl\tNOUN\t_\t_\t_\t_\t_\t_\n2\thunt\tVERB\n\n'),
    file('void.txt', ''),
  ])
  await expect(glosa.dialog.getByRole('alert').first()).toContainText('torn.conllu:3: ')
  await expect(glosa.dialog).toContainText('void.txt:1: the file is empty')
  await expect(glosa.dialog.getByRole('button', { name: 'Add', exact: true })).toBeDisabled()
  await page.keyboard.press('Escape')
  await expect(page.getByTestId('progress')).toHaveText('0 of 1 approved')
})

test('a downloaded model starts a new project, and a damaged one is refused', async ({ glosa }) => {
  await glosa.create({ files: [file('gold.pos', 'owls/BIRD hunt/DEED\nmice/PREY hide/DEED\n')] })
  const model = await glosa.download(() => glosa.command('Download the model'))
  await glosa.openNewProject()
  await glosa.dialog.getByRole('radio', { name: 'A model file' }).check()
  await glosa.chooseFiles(file('cut.model', model.subarray(0, model.length - 40)), 'Choose a model file')
  await expect(glosa.dialog.getByRole('alert')).toContainText(/cut\.model: .*damaged/)

  await glosa.chooseFiles(file('whole.model', model), 'Choose a model file')
  await glosa.dialog.getByLabel('Text', { exact: true }).fill('mice hunt')
  await glosa.dialog.getByRole('button', { name: 'Create project' }).click()
  expect(await glosa.shown()).toBe('mice/PREY hunt/DEED')
})

test('a crashed worker is reported, loses no edit and can be restarted', async ({ glosa, page }) => {
  await glosa.create({ tags: 'A B', text: 'one two\n\none two' })
  await glosa.typeTag('B')
  const worker = page.workers().find((candidate) => candidate.url().includes('learner'))
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error('out of luck')
      }),
  )
  await expect(page.getByRole('alert')).toContainText(/Your edits are safe[^]*out of luck/)

  await glosa.typeTag('A')
  await glosa.press('Enter')
  await page.getByRole('alert').getByRole('button', { name: 'Restart the model' }).click()
  await expect(page.getByTestId('model-status')).toContainText('learned 1 sentence')
  expect(await glosa.shown()).toBe('one/B two/A')
})

test('markup in a word is shown as text', async ({ glosa, page }) => {
  const word = '<img/src=x/onerror=alert(1)>'
  await glosa.create({
    name: '<b>{{count}}</b>',
    preset: 'treebank',
    files: [file('markup.jsonl', JSON.stringify({ words: [word, '__proto__'], tags: ['<i>', 'constructor'] }))],
  })
  expect(await glosa.shown()).toBe(`${word}/<i> __proto__/constructor`)
  await expect(page.locator('.tree-panel')).toContainText(word)
  await expect(page.getByTestId('project-menu')).toContainText('<b>{{count}}</b>')
  await expect(page.locator('main img')).toHaveCount(0)
})
