import { expect, file, test } from './workbench'

const NOUNS = ['owl', 'fox', 'vole', 'hare', 'wren', 'mole', 'toad', 'newt', 'crow', 'deer', 'stoat', 'shrew']
const CORPUS = NOUNS.map(
  (noun) =>
    `the DT B-NP\n${noun} NN I-NP\nhunts VBZ B-VP\nat IN B-PP\ndusk NN B-NP\n\n` +
    `the DT B-NP\n${noun} NN I-NP\nhides VBZ B-VP\nif IN B-SBAR\nrain NN B-NP\nfalls VBZ B-VP\n\n`,
).join('')

const button = (page, name) => page.getByRole('button', { name, exact: true })
const rowOf = (page, table, text) => page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: text })

test('an automaton, a trellis and the gain from specialising are drawn', async ({ glosa, page }) => {
  await glosa.create({ files: [file('owls.conll', CORPUS)] })
  await glosa.showScreen('Lab', 'Automata')
  await button(page, 'Options of hmm').click()
  await glosa.dialog.getByRole('combobox', { name: 'Method' }).selectOption('ecgi')
  await button(glosa.dialog, 'Save').click()
  await page.getByLabel('Sentences', { exact: true }).selectOption('2')
  await button(page, 'Build the model').click()
  await expect(page.getByRole('img', { name: '8 states and 8 arcs, of which 8 are drawn.' })).toBeVisible()

  await page.getByLabel('Task').selectOption('chunk')
  await button(page, 'Build the model').click()
  await page.getByLabel('Automaton to draw').selectOption('Automaton of NP')
  await expect(rowOf(page, 'Arcs', 'startDT')).toContainText('0.500')
  await glosa.expectAccessible()
  await page.getByRole('tab', { name: 'Trellis' }).click()
  await page.getByLabel('Sentence', { exact: true }).fill('the badger hides')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('img', { name: 'the: DT B-NP, badger: NN I-NP, hides: VBZ B-VP' })).toBeVisible()
  const svg = await glosa.download(() => button(page, 'Download SVG: Trellis').click())
  expect(svg.toString()).toContain('>badger<')

  await glosa.showScreen('Specialisation')
  await button(page, 'Draw the curves').click()
  await expect(rowOf(page, 'Points of the curves', 'frequent').first()).not.toContainText('100.00')
  await expect(rowOf(page, 'Points of the curves', 'frequent').last()).toContainText('100.00')
})

test('rules are learned, taken into the project, edited and exported', async ({ glosa, page }) => {
  await glosa.create({ tags: 'DT NN VBZ', preset: 'chunks', text: 'the owl hunts' })
  await glosa.showScreen('Lab', 'Rule learning')
  await glosa.chooseFiles([file('owls.conll', CORPUS)], 'Open files…')
  await expect(page.getByText('24 sentences')).toBeVisible()
  await button(page, 'Learn the rules').click()
  await expect(page.getByRole('img', { name: /^F by round/ })).toBeVisible()
  await expect(rowOf(page, 'Rules', 'DT NN')).toHaveText('NPDT NN240024')
  await button(page, 'Use and edit in the project').click()
  await expect(page.getByText('Not in the project’s tagset: IN')).toBeVisible()
  await expect(page.getByLabel('Suggest chunks with these rules')).toBeChecked()

  const editor = page.getByRole('textbox', { name: 'Chunk rules' })
  await expect(editor).toContainText('NP -> DT NN')
  const rewrite = async (text) => {
    await editor.press('ControlOrMeta+a')
    await editor.press('Backspace')
    await page.keyboard.insertText(text)
  }
  await rewrite('NP DT')
  await expect(page.getByText('Line 1: write a label, an arrow')).toBeVisible()
  await rewrite('VP -> NN VBZ')
  expect((await glosa.download(() => button(page, 'Export').last().click())).toString()).toBe('VP -> NN VBZ')
  await glosa.expectAccessible()

  await glosa.showScreen('Tag dictionary')
  await page.getByRole('textbox', { name: 'Tag dictionary' }).fill('the DT\nowl NN\nhunts VBZ')
  await expect(page.getByRole('table', { name: 'Ambiguity classes of 3 words' })).toBeVisible()
  await glosa.showScreen('Lab', 'Models')
  await expect(page.getByLabel('Use the project’s tag dictionary')).not.toBeChecked()
  await page.getByLabel('Method', { exact: true }).selectOption('hmm')
  await button(page, 'Use this method in the project').click()
  await glosa.showScreen('Annotate')
  await expect.poll(() => glosa.shown()).toBe('the/DT [VP owl/NN hunts/VBZ]')
})

test('each of the thesis’s methods can be the project’s, and learns from its sentences', async ({ glosa, page }) => {
  await glosa.create({ files: [file('new.txt', 'the stoat hides'), file('owls.conll', CORPUS)] })
  const picks = { tag: ['lex', 'ecgi', 'vote'], chunk: ['rules', 'integrated'] }
  for (const [task, methods] of Object.entries(picks))
    for (const method of methods) {
      await glosa.showScreen('Lab', 'Models')
      await page.getByLabel('Task').selectOption(task)
      await page.getByLabel('Method', { exact: true }).selectOption(method)
      const retrained = page.waitForRequest('**/retrain.job*')
      await button(page, 'Use this method in the project').click()
      await glosa.showScreen('Annotate')
      await retrained
      await expect(page.getByText('Retraining')).toBeHidden()
      await expect.poll(() => glosa.shown()).toBe('[NP the/DT stoat/NN] [VP hides/VBZ]')
    }
  await glosa.showScreen('Resources', 'Tag dictionary')
  await button(page, 'Add the approved words').click()
  await expect(rowOf(page, 'Ambiguity classes of 20 words', 'VBZ')).toContainText('falls hides hunts')
})
