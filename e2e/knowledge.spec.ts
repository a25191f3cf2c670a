import { expect, file, test } from './workbench'

const GOLD = [
  'the DT B-NP\nowl NN I-NP\nhunts VBZ B-VP\nvoles NNS B-NP',
  'the DT B-NP\nhunt NN I-NP\nends VBZ B-VP',
  'owls NNS B-NP\nhunt VBP B-VP',
].join('\n\n')
/** The first sentence is open, and the rest are approved. */
const FILES = [file('a.txt', 'the hunt ends'), file('b.conll', `${GOLD}\n`)]

const button = (page, name) => page.getByRole('button', { name, exact: true })
const tab = (page, name) => page.getByRole('tab', { name, exact: true })
const editor = (page, name) => page.getByRole('textbox', { name, exact: true })

test('renaming a tag says what it touches, reaches corpus and model, and is undone', async ({ glosa, page }) => {
  await glosa.create({ files: FILES })
  await glosa.showScreen('Resources', 'Tagset')
  await page.getByRole('searchbox').fill('NN')
  await button(page, 'NN').click()
  await glosa.dialog.getByLabel('Name').fill('NOUN')
  await expect(glosa.dialog).toContainText('This changes 2 words.')
  await glosa.expectAccessible()
  await button(glosa.dialog, 'Rename').click()
  await glosa.showScreen('Annotate')
  await expect.poll(() => glosa.shown()).toContain('hunt/NOUN')
  expect(await glosa.export('tagged')).toContain('the/DT owl/NOUN')
  await glosa.press('ControlOrMeta+z')
  expect(await glosa.export('tagged')).toContain('the/DT owl/NN ')
})

test('a tagset is imported as text, with its keys and positions', async ({ glosa, page }) => {
  await glosa.create({ text: 'ka miru', tags: 'NC V' })
  await glosa.showScreen('Resources', 'Tagset')
  await tab(page, 'As text').click()
  const text = '[tags]\nNC\nV key=q\n[positions]\ncategory N "noun"\nattribute "type"\nC "common"\nP "proper"'
  await glosa.chooseFiles([file('mine.tagset', text)], 'Import…')
  await button(page, 'Use this tagset').click()
  await button(glosa.dialog, 'Use this tagset').click()
  expect((await glosa.download(() => button(page, 'Export').click())).toString()).toContain('    P "proper"')
  await tab(page, 'Full tags').click()
  await page.getByRole('combobox', { name: 'type' }).selectOption('proper')
  await expect(page.locator('.full-tag')).toContainText('NP noun, proper')
  await glosa.expectAccessible()
  await glosa.showScreen('Annotate')
  await glosa.goToWord('miru')
  await glosa.press('q')
  await expect(glosa.dialog).toBeHidden()
  expect(await glosa.shown()).toContain('miru/V')
  await expect(page.getByText('Set by a person')).toBeVisible()
})

test('a grammar is scored as it is typed, outlives a bad draft, suggests and starts trees', async ({ glosa, page }) => {
  await glosa.create({ files: FILES, preset: 'treebank' })
  await glosa.showScreen('Resources', 'Chunk grammar')
  const grammar = editor(page, 'Chunk grammar')
  await grammar.pressSequentially('NP -> DT? NN')
  await expect(page.getByRole('option', { name: /^NNPS/ })).toBeVisible()
  const score = page.getByTestId('grammar-score')
  await expect(score).toContainText('precision 100.0 · recall 28.6, on 3 approved sentences')
  await grammar.fill('NP -> DT? NN\nVP -> VERB')
  await expect(page.getByText('Line 2: unknown symbol VERB')).toBeVisible()
  await expect(page.locator('.cm-lintRange-error')).toHaveText('VERB')
  await page.getByText('Suggest chunks with this grammar').click()
  await glosa.saved()
  await page.reload()
  await expect(grammar).toContainText('VP -> VERB')
  await expect(score).toContainText('recall 28.6')
  await glosa.expectAccessible()
  await glosa.showScreen('Annotate')
  await expect.poll(() => glosa.shown()).toBe('[NP the/DT hunt/NN] ends/VBZ')

  await glosa.showScreen('Resources', 'Chunk grammar')
  await grammar.fill('Level 1\nNP -> DT? N\nLevel 2\nVP -> V NP?')
  await expect(score).toContainText('F 100.0')
  for (const use of ['Start trees…', 'Use as training data…']) {
    await button(page, use).click()
    await button(glosa.dialog, 'Apply').click()
    await expect(glosa.dialog).toBeHidden()
  }
  await expect(page.getByLabel('Suggest chunks with this grammar')).not.toBeChecked()
  expect(await glosa.export('brackets', 'All')).toContain('(VP (VBZ hunts) (NP (NNS voles)))')
})

test('rules bind the tagger, and show their record and what they leave', async ({ glosa, page }) => {
  await glosa.create({ files: FILES })
  await glosa.showScreen('Resources', 'Disambiguation rules')
  const rules = editor(page, 'Constraint Grammar')
  await rules.fill('MAP (@SUBJ) (NN) ;')
  await expect(page.getByText('Line 1: MAP: this part of CG-3 is not supported')).toBeVisible()
  await rules.fill('"<hunt>" SELECT (VBP) IF (-1 ("<the>")) ;')
  await expect(page.getByRole('row', { name: /CG 1/ }).getByRole('cell')).toContainText([
    'CG 1',
    'SELECT',
    '2',
    '0',
    '1',
  ])
  await button(page, 'CG 1').click()
  await expect(button(page, 'the hunt ends')).toBeVisible()
  await tab(page, 'Remaining ambiguities').click()
  await expect(page.getByRole('row', { name: /NN \|.*VBP.*hunt/ })).toBeVisible()
  await glosa.expectAccessible()
  await glosa.showScreen('Annotate')
  await expect.poll(() => glosa.shown()).toContain('hunt/VBP')
  await glosa.goToWord('hunt')
  await expect(page.getByRole('region', { name: 'Rules' })).toContainText('CG 1')
})

test('each step of the pipeline shows its output and takes corrections', async ({ glosa, page }) => {
  await glosa.create({ files: FILES })
  await glosa.showScreen('Resources', 'Disambiguation rules')
  await tab(page, 'MPS rules').click()
  await editor(page, 'MPS rules').fill("S1 [L1, 'EMS', 'DT'] S2 [L2, 'EMS', 'VBP'] --> S1+S2 [L1+L2, 'EMS', 'pair'].")
  await glosa.showScreen('Pipeline')
  const tag = page.getByLabel('Tag of hunt')
  await expect(page.locator('[data-step=rules]')).toContainText('the hunt pair')
  await expect(tag).toHaveValue('VBP')
  await glosa.expectAccessible()
  await page.getByRole('combobox', { name: 'Rules' }).selectOption('None')
  await expect(tag).toHaveValue('NN')
  await page.getByRole('combobox', { name: 'Chunker' }).selectOption('grammar')
  await button(page, 'Choose hunt VBP for hunt').click()
  await expect(page.getByLabel('Chunk of hunt')).toHaveValue('VP')
  await page.getByLabel('Chunk of ends').selectOption('ADVP')
  await button(page, 'Open in the annotation screen').click()
  await expect.poll(() => glosa.shown()).toBe('[NP the/DT] [VP hunt/VBP] [ADVP ends/VBZ]')
})
