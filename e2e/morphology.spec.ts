import { expect, file, test } from './workbench'

const line = (words: string, tags = '', fullTags = '', lemmas = '') =>
  JSON.stringify(
    Object.fromEntries(
      Object.entries({ words, tags, fullTags, lemmas }).flatMap(([key, values]) =>
        values ? [[key, values.split(' ')]] : [],
      ),
    ),
  )

test('lemmas and full tags follow the tag, are corrected by key, and teach', async ({ glosa, page }) => {
  const lines = [
    line('el canto sube', 'DA NC VMI', 'da0ms0 ncms000 vmip3s0', 'el canto subir'),
    line('yo canto gracias', 'PP VMI NC', 'pp1csn00 vmip1s0 ncfp000', 'yo cantar gracia'),
    line('canto gracias'),
    line('sube gracias'),
  ]
  await glosa.create({ files: [file('canto.jsonl', lines.join('\n'))], language: 'es' })
  const [lemma, fullTag] = [page.getByTestId('lemma'), page.getByTestId('fullTag')]
  await page.keyboard.press('PageDown')
  while ((await glosa.row.locator('.form').count()) !== 2) await glosa.press('PageDown')
  if ((await glosa.row.locator('.form').first().textContent()) !== 'canto') await glosa.press('PageUp')

  await glosa.typeTag('NC')
  await glosa.press('Home')
  await expect(lemma).toHaveText('canto')
  await glosa.typeTag('VMI')
  await glosa.press('Home')
  await expect(lemma).toHaveText('cantar')
  await expect(fullTag).toHaveText('vmip1s0')

  await page.keyboard.press('Alt+a')
  await glosa.dialog.getByLabel('person').selectOption('3')
  await glosa.expectAccessible()
  await glosa.dialog.getByLabel('person').press('Enter')
  await expect(fullTag).toHaveText('vmip3s0')

  await glosa.press('End')
  await glosa.typeTag('NC')
  await page.keyboard.press('Alt+l')
  await expect(glosa.dialog.getByRole('option').first()).toContainText('ncfp000')
  await page.keyboard.type('gracias')
  await glosa.press('Enter', 'Alt+g')
  await expect(glosa.row.locator('.value[data-line=lemmas]')).toHaveText(['cantar', 'gracias'])
  await glosa.expectAccessible()

  await glosa.row.locator('.tag').first().click()
  await glosa.press('Enter', 'End')
  await expect(glosa.row.locator('.form')).toHaveText(['sube', 'gracias'])
  await glosa.typeTag('NC')
  await expect(lemma).toHaveText('gracias')
  expect(await glosa.export('jsonl')).toContain('"lemmas":["cantar","gracias"],"fullTags":["vmip3s0","ncfp000"]')
})

test('resources analyse and generate, and a mistake leaves the last good version in use', async ({ glosa, page }) => {
  await glosa.create({ text: 'Foxes sleep.', language: 'en' })
  await glosa.showScreen('Resources', 'Inflection')
  await page.getByRole('button', { name: 'Load the Spanish example' }).click()
  await page.getByLabel('Form to analyse').fill('durmió')
  await expect(page.locator('.analyses')).toContainText('dormir v/ind/pret/3a/sg')
  await expect(page.getByRole('row', { name: /^v ind pres/ })).toContainText('duermoduermesduermedormimos')
  await glosa.expectAccessible()
  await page.getByRole('textbox', { name: 'Inflection' }).press('ControlOrMeta+Home')
  await page.keyboard.type('sol @n99 . ')
  await expect(page.locator('.resource-editor .message')).toContainText('there is no model @n99')
  await expect(page.locator('.analyses')).toContainText('dormir')

  await glosa.showScreen('Two-level rules')
  await page.getByRole('button', { name: 'Load the English example' }).click()
  await page.getByLabel('Morphemes to spell').fill('spy+s')
  await expect(page.getByTestId('spelling')).toHaveText('spies')

  await glosa.showScreen('Dictionary')
  await glosa.chooseFiles([file('words.src', 'sleep slumber VB\n')], 'Import')
  await expect(page.getByRole('row', { name: /^Foxes/ })).toContainText(/foxNNS/)
  await expect(page.getByRole('row', { name: /^sleep/ })).toContainText(['slumberVB'])
})
