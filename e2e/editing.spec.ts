import { expect, file, test } from './workbench'

const corpus = file(
  'birds.conll',
  'The DT B-NP\nold JJ I-NP\nowl NN I-NP\nhunts VBZ B-VP\nfield NN B-NP\nmice NNS I-NP\n. . O\n\nIt PRP B-NP\nsleeps VBZ B-VP\n. . O\n',
)
const original = '[NP The/DT old/JJ owl/NN] [VP hunts/VBZ] [NP field/NN mice/NNS] ./.'

test.beforeEach(({ glosa }) => glosa.create({ files: [corpus], gold: false }))

test('chunks are relabelled, resized and removed by key, and undone', async ({ glosa }) => {
  await glosa.press('Shift+ArrowUp', 'p')
  expect(await glosa.shown()).toContain('[PP The/DT old/JJ owl/NN]')
  await glosa.press('Alt+Shift+ArrowLeft')
  expect(await glosa.shown()).toContain('[VP owl/NN hunts/VBZ]')
  await glosa.press('Alt+ArrowRight')
  expect(await glosa.shown()).toContain('[VP owl/NN hunts/VBZ field/NN] [NP mice/NNS]')
  await glosa.press('Delete')
  const edited = await glosa.shown()
  expect(edited).toMatch(/ owl\/NN hunts\/VBZ field\/NN \[/)

  await glosa.press(...Array(4).fill('ControlOrMeta+z'))
  expect(await glosa.shown()).toBe(original)
  await glosa.press(...Array(4).fill('ControlOrMeta+Shift+z'))
  await glosa.reload()
  expect(await glosa.shown()).toBe(edited)
})

test('the mouse picks tags, selects words and drags a bracket', async ({ glosa, page }) => {
  const word = (form) => glosa.row.getByText(form, { exact: true })
  await word('field').click()
  await page
    .locator('.word-panel')
    .getByRole('option', { name: /^(\d )?JJ / })
    .click()
  await word('The').dragTo(word('old'))
  await page.locator('.word-panel').getByRole('option', { name: /ADJP/ }).click()
  await glosa.row.locator('[data-word="3"] [data-edge=end]').dragTo(word('field'))
  expect(await glosa.shown()).toBe('[ADJP The/DT old/JJ] [NP owl/NN] [VP hunts/VBZ field/JJ] [NP mice/NNS] ./.')
  await page.getByRole('button', { name: 'Approve tags and chunks' }).click()
  await expect(page.getByTestId('progress')).toHaveText('1 of 2 approved')
})

test('a digit takes the candidate that it stands beside', async ({ glosa, page }) => {
  const third = await page.locator('.candidate .label').nth(2).textContent()
  await glosa.press('3')
  await expect(glosa.row.locator('.tag[data-origin=person]')).toHaveText([third])
  await glosa.press('Space')
  await expect(glosa.row.locator('.word[data-current] .tag')).toHaveAttribute('data-doubtful')
  await expect(glosa.row.locator('.word[data-current] .form')).toHaveText('owl')
})

test('words and sentences are split, merged and edited with their annotation kept', async ({ glosa, page }) => {
  const answer = async (key, text) => {
    await page.keyboard.press(key)
    await glosa.dialog.getByRole('textbox').fill(text)
    await glosa.press('Enter')
    await expect(glosa.row).toBeFocused()
  }
  await glosa.goToWord('field')
  await glosa.press('Alt+m')
  expect(await glosa.shown()).toMatch(/\[VP hunts\/VBZ\] \[NP field_mice\/\S+\] \.\/\./)
  await answer('Alt+s', 'field mice')
  expect(await glosa.shown()).toMatch(/\[NP field\/\S+ mice\/\S+\]/)
  await glosa.goToWord('owl')
  await answer('F2', 'hawk')

  await glosa.goToWord('hunts')
  await glosa.press('Alt+Enter')
  await expect(page.getByTestId('sentence-number')).toHaveText('Sentence 1 of 3')
  await glosa.reload()
  expect(await glosa.shown()).toBe('[NP The/DT old/JJ hawk/NN]')
  await glosa.press('Alt+j')
  expect(await glosa.shown()).toContain('hawk/NN] [VP hunts/VBZ]')
  await glosa.press('ControlOrMeta+z', 'ControlOrMeta+y', 'PageDown')
  expect(await glosa.shown()).toBe('[NP It/PRP] [VP sleeps/VBZ] ./.')
})

test('approving the tags alone exports no chunks', async ({ glosa }) => {
  await glosa.press('ControlOrMeta+Enter')
  expect(Object.keys(JSON.parse(await glosa.export('jsonl')))).toEqual(['words', 'tags'])
})

test('a slow worker’s answers never overwrite newer edits', async ({ glosa, page }) => {
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const post = self.postMessage.bind(self)
      self.postMessage = (message) => setTimeout(() => post(message), 700)
    })
  }
  for (const tag of ['FW', 'UH', 'SYM']) {
    await page.keyboard.press('Home')
    await page.keyboard.type(tag)
    await page.keyboard.press('Enter')
  }
  expect(await glosa.shown()).toContain('The/SYM')
  await glosa.reload()
  expect(await glosa.shown()).toContain('The/SYM')
})
