import { expect, file, test } from './workbench'

const NOUNS = ['owl', 'fox', 'vole', 'hare', 'wren', 'mole', 'toad', 'newt', 'crow', 'deer']

/** The object has the relation `obl` throughout, and in the sentence with “vole” its article hangs from the verb. */
function sentenceWith(noun) {
  const words = [
    [noun, 'NOUN', 'Number=Sing', 2, 'nsubj'],
    ['sees', 'VERB', 'Mood=Ind|Tense=Pres', 0, 'root'],
    ['the', 'DET', '_', noun === 'vole' ? 2 : 4, 'det'],
    ['moon', 'NOUN', 'Number=Sing', 2, 'obl'],
  ]
  const lines = words.map(([form, upos, ...rest], at) => [at + 1, form, form, upos, '_', ...rest, '_', '_'].join('\t'))
  return `${lines.join('\n')}\n\n`
}

test('a treebank is searched with Grew, changed, proofread and scored', async ({ glosa, page }) => {
  const button = (name) => page.getByRole('button', { name, exact: true })
  await glosa.create({ files: [file('moon.conllu', NOUNS.map(sentenceWith).join(''))] })
  await glosa.showScreen('Search')
  await page.getByRole('tab', { name: 'Grew' }).click()
  const query = page.getByLabel('Query')
  await query.fill('global { is_tree }')
  await query.press('Enter')
  await expect(page.getByRole('alert')).toContainText('not supported')
  await query.fill('pattern { V [upos=VERB]; V -[obl]-> O } without { V -[det]-> D }')
  await query.press('Enter')
  await expect(page.getByRole('table', { name: '9 hits' }).locator('.hit').first()).toHaveText('seesV the moonO')

  await button('Change…').click()
  await glosa.dialog.getByLabel('What to change').selectOption('word:feats')
  await glosa.dialog.getByLabel('At', { exact: true }).selectOption('The node V')
  await glosa.dialog.getByLabel('New value').fill('Person=3')
  await button('Change 9 places').click()
  await query.fill('pattern { V -[obl]-> O }')
  await query.press('Enter')
  await expect(page.getByRole('table', { name: '10 hits' })).toBeVisible()
  await button('Change…').click()
  await glosa.dialog.getByLabel('New value').fill('obj')
  await button('Change 10 places').click()
  await expect(page.getByText('Nothing matches.')).toBeVisible()

  await glosa.showScreen('Review', 'Proofreading')
  await button('Proofread').click()
  await page.getByRole('row').filter({ hasText: 'det ← moon' }).click()
  await page.getByRole('button', { name: 'Take the suggestion' }).click()
  const exported = await glosa.export('conllu')
  expect(exported.match(/Mood=Ind\|Person=3\|Tense=Pres/g)).toHaveLength(9)
  expect(exported.match(/\t4\tdet\t.*\n.*\t2\tobj\t/g)).toHaveLength(10)

  await glosa.showScreen('Lab', 'Test and compare')
  await page.getByLabel('Task').selectOption('Dependencies')
  await page.getByLabel('Part held out').selectOption('50')
  await glosa.chooseFiles([file('old.conllu', NOUNS.map(sentenceWith).join(''))], 'Add a tool’s output…')
  await button('Run the test').click()
  const scores = page.getByRole('table', { name: 'Scores' }).getByRole('row')
  await expect(scores.nth(0)).toContainText(/UAS.*LAS/)
  await expect(scores.nth(1)).toContainText(/100\.00.*100\.00/)
  await expect(scores.nth(2)).toContainText(/100\.00.*75\.00/)
  await page.getByRole('tab', { name: 'old.conllu' }).click()
  await page.getByRole('table', { name: 'By relation' }).getByRole('row').filter({ hasText: 'obj' }).click()
  await expect(glosa.dialog.getByRole('listitem').first()).toContainText('obl ← sees')
})
