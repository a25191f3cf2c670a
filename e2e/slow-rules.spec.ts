import { expect, file, test } from './workbench'

const LONG = 'a'.repeat(60)

test('a pattern with nested repetitions gives its result, or is refused by its line', async ({ glosa, page }) => {
  await glosa.create({ files: [file('a.conll', `the DT\n${LONG} NN\n\nowls NNS\n${LONG} VBP\n`)] })
  await glosa.showScreen('Resources', 'Disambiguation rules')
  const rules = page.getByRole('textbox', { name: 'Constraint Grammar', exact: true })
  const result = page.getByRole('region', { name: 'Result' })
  await rules.fill('REMOVE (NN) IF (0 ("<(?!x)([a-z]+)*s>"r)) ;')
  await expect(result).toContainText('takes too long on “aaa')
  await rules.fill('REMOVE (NN) IF (NOT 0 ("<([a-z]+)*s>"r)) ;')
  await expect(page.getByRole('row', { name: /CG 1/ })).toContainText('REMOVE')
  await expect(result).not.toContainText('takes too long')
})
