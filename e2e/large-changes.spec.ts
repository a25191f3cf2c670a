import { expect, file, test } from './workbench'

const TREES = `(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NNS owls))))
(S (NP-SBJ (PRP They)) (VP (VBD saw) (NP (PRP us))))
(S (NP-SBJ (PRP You)) (VP (VBD left)))
`

test('a bulk change and a deleted tag are taken back after a reload, but for what was edited since', async ({
  glosa,
  page,
}) => {
  const { dialog } = glosa
  await glosa.create({ files: [file('owls.mrg', TREES)] })
  await page.keyboard.press('ControlOrMeta+Shift+f')
  await page.getByRole('tab', { name: 'Trees' }).click()
  await page.getByLabel('Query').fill('@NP < PRP')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('table', { name: '4 hits' })).toBeVisible()
  await page.getByRole('button', { name: 'Change…' }).click()
  await dialog.getByLabel('New value').fill('PN')
  await expect(dialog).toContainText('“PN” is not in the tagset. Nearest:')
  await expect(dialog.getByRole('button', { name: 'Change 4 places' })).toBeDisabled()
  await dialog.getByLabel('Add PN to the tagset').check()
  await expect(dialog.getByRole('button', { name: 'Change 4 places' })).toBeEnabled()
  await dialog.getByLabel('New value').fill('NP')
  await expect(dialog).toContainText('This change also removes 3 function tags.')
  await dialog.getByLabel('Keep function tags').check()
  await expect(dialog.getByRole('button', { name: 'Change 0 places' })).toBeDisabled()
  await dialog.getByLabel('Keep function tags').uncheck()
  await dialog.getByRole('button', { name: 'Change 3 places' }).click()

  await glosa.showScreen('Resources', 'Tagset')
  await page.getByRole('searchbox').fill('VBD')
  await page.getByRole('button', { name: 'VBD', exact: true }).click()
  await dialog.getByRole('button', { name: 'Delete…' }).click()
  await dialog.getByRole('button', { name: 'Delete', exact: true }).click()
  await glosa.showScreen('Annotate')
  await glosa.goToWord('owls')
  await glosa.typeTag('NNPS')
  await glosa.reload()

  await glosa.command('Recent large changes')
  await expect(dialog.getByRole('listitem').first()).toContainText('3 sentences · 1 edited since')
  await glosa.expectAccessible()
  await dialog.getByRole('button', { name: 'Take back: Delete VBD' }).click()
  await expect(page.getByText('2 sentences restored. 1 sentence has been edited since')).toBeVisible()
  await dialog.getByRole('button', { name: 'Take back: 3 places changed to NP' }).click()
  await expect(dialog.getByRole('listitem')).toHaveCount(3)
  await page.keyboard.press('Escape')
  await glosa.reload()
  expect(await glosa.shown()).toContain('owls/NNPS')
  const exported = (await glosa.export('brackets', 'All')).replace(/\s+/g, ' ')
  expect(exported).toContain('(NP (PRP We))')
  for (const tree of TREES.trim().split('\n').slice(1)) expect(exported).toContain(tree)
})
