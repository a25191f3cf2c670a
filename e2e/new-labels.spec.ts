import { expect, test } from './workbench'

test('a mistyped tag adds nothing without a deliberate step, and a closed list takes none', async ({ glosa, page }) => {
  await glosa.create({ tags: 'N: noun\nV: verb', text: 'soweli li moku' })
  await glosa.typeTag('nuon')
  await expect(glosa.dialog).toContainText('“nuon” is not in the tagset')
  await glosa.press('Enter')
  await glosa.typeTag('PART')
  await glosa.press('Enter')
  await expect(glosa.dialog).toBeVisible()
  await glosa.press('+')
  expect(await glosa.shown()).toBe('soweli/N li/PART moku/N')

  await glosa.showScreen('Resources', 'Tagset')
  await page.getByLabel('No new labels while annotating').check()
  await glosa.showScreen('Annotate')
  await glosa.typeTag('ACT')
  await expect(glosa.dialog).toContainText('This list is closed')
  await glosa.press('+', 'Escape')
  expect(await glosa.shown()).toBe('soweli/N li/PART moku/N')
})
