import { expect, file, test } from './workbench'

const line = (glosa, id) => glosa.row.locator(`.value[data-line="${id}"]`)

test('a text is glossed line by line, and its glosses align with its morphemes', async ({ glosa, page }) => {
  await glosa.create({ preset: 'glossed', language: 'tr', text: 'Evlerde kediler var. Kediler uyuyor.' })
  const glosses = line(glosa, 'word:Gloss')
  await glosa.typeTag('ev-ler-de')
  await glosa.typeTag('kedi-ler')
  await glosa.press('Home', 'ArrowDown')
  await glosa.typeTag('house-PL-LOC')
  await glosa.typeTag('cats')
  const lefts = (cell) => cell.locator('span').evaluateAll((all) => all.map((part) => part.getBoundingClientRect().x))
  expect(await lefts(glosses.first())).toHaveLength(3)
  expect(await lefts(glosses.first())).toEqual(await lefts(line(glosa, 'word:MSeg').first()))
  await expect(glosa.row.locator('[data-misaligned]')).toHaveText(['cats'])
  await glosses.nth(1).click()
  await expect(page.locator('.word-panel')).toContainText('The parts do not match: 2 in “kedi-ler”, 1 in the gloss.')
  await glosa.typeTag('cat-PL')
  await expect(glosa.row.locator('[data-misaligned]')).toHaveCount(0)

  await page.keyboard.press('Alt+i')
  await glosa.dialog.getByLabel('Word').fill('mı')
  await glosa.press('Enter')
  await expect(glosa.row.locator('.form')).toHaveText(['Evlerde', 'kediler', 'var', 'mı', '.'])
  await glosa.press('Alt+Delete', 'Alt+o')
  await page.keyboard.type('There are cats in the houses.')
  await glosa.press('Enter')
  await glosa.expectAccessible()
  await page.getByRole('button', { name: /^Approve .* and gloss/ }).click()

  await expect(glosa.row.locator('.form').first()).toHaveText('Kediler')
  await expect(page.getByTestId('elsewhere')).toContainText('cat-PL × 1')
  await expect(glosses.first()).toHaveText('cat-PL')
  await glosa.press('ArrowUp', 'ArrowUp')
  await glosa.reload()
  await expect(glosses).toHaveText(['house-PL-LOC', 'cat-PL', '', ''])
  await expect(page.getByRole('textbox', { name: 'translation' })).toHaveValue('There are cats in the houses.')
})

test('in a project of named entities alone, the keys act on the entities', async ({ glosa, page }) => {
  await glosa.create({ preset: 'entities', language: 'en', text: 'The Red Cross left Lima today. Nothing happened.' })
  await expect(page.getByRole('button', { name: 'Approve entities (none)' })).toBeVisible()
  await glosa.press('ArrowRight', 'o', 'ArrowLeft', 'Alt+ArrowRight')
  await glosa.goToWord('Lima')
  await glosa.press('3')
  await expect(glosa.row.locator('[data-origin=person] > .chunk-label')).toHaveText(['ORG', 'LOC'])
  await glosa.press('Shift+ArrowRight')
  await page.keyboard.type('DATE')
  await glosa.press('Enter', '+')
  await glosa.expectAccessible()
  await glosa.press('Enter', 'PageUp')
  await expect(page.getByTestId('approvals')).toHaveText('Approved: entities')
  await expect(glosa.row.locator('.chunk-label')).toHaveText(['ORG', 'LOC', 'DATE'])
  await expect(glosa.row.locator('[data-word="2"] [data-edge=end]')).toBeVisible()
  await expect(page.locator('.candidate', { hasText: 'ORG' })).toContainText('Red Cross')
})

test('an imported treebank is quiet, and Enter adds no layer to it', async ({ glosa, page }) => {
  const trees = '(S (NP (DT The) (NN owl)) (VP (VBZ sleeps)))\n(S (NP (NNS Owls)) (VP (VBP hunt)))\n'
  await glosa.create({ files: [file('owls.mrg', trees)], language: 'en' })
  await expect(page.locator('.word-panel')).toContainText('Imported as gold')
  await glosa.typeTag('NN')
  await expect(glosa.row.locator('[data-origin=person]')).toHaveText(['NN'])
  await glosa.press('Enter')
  expect(await glosa.export('conllu')).not.toContain('Chunk')
})

test('span layers stand side by side and nest, from right to left', async ({ glosa }) => {
  const words = [
    ['בנק', 'Chunk=B-NP|NER=B-ORG'],
    ['ישראל', 'Chunk=I-NP|NER=I-ORG,B-LOC'],
    ['נסגר', 'Chunk=B-VP|NER=O'],
    ['היום', 'Chunk=O|NER=O'],
  ]
  const rows = words.map(([form, misc], at) => `${at + 1}\t${form}\t_\tX\t_\t_\t_\t_\t_\t${misc}\n`)
  await glosa.create({ files: [file('bank.conllu', `${rows.join('')}\n`)], language: 'he' })
  const labels = (id) => glosa.row.locator(`.lane[data-line="${id}"] .chunk-label`)
  await expect(labels('spans:NER')).toHaveText(['ORG', 'LOC'])
  await expect(glosa.row.locator('[data-edge=start]').first()).toHaveCSS('border-left-width', '0px')

  await glosa.row.locator('.line-name[data-line="spans:NER"]').click()
  await glosa.press('ArrowLeft', 'Shift+ArrowUp', 'Shift+ArrowUp', 'Delete')
  await expect(labels('spans:NER')).toHaveText(['LOC'])
  await expect(labels('chunks')).toHaveText(['NP', 'VP'])
  await glosa.press('Alt+c', 'Delete')
  await expect(labels('chunks')).toHaveText(['VP'])
})
