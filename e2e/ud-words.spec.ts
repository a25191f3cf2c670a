import { expect, file, test } from './workbench'

const treebank = (...sentences: string[][]) =>
  sentences
    .map((rows, at) => {
      const fields = rows.map((row) => row.split(' '))
      const lines = fields.map((row, word) => [word + 1, ...row, '_', '_'].join('\t'))
      return `# sent_id = ${at + 1}\n# text = ${fields.map(([form]) => form).join(' ')}\n${lines.join('\n')}\n\n`
    })
    .join('')

const TEXT = treebank(
  ['la le PRON P _ 2 obj', 'pose poser VERB V Mood=Ind|VerbForm=Fin 0 root'],
  ['une un DET D Gender=Fem 2 det', 'pose pose NOUN N Gender=Fem|Number=Sing 0 root'],
  ['de de ADP P _ 2 det', 'chats chat NOUN N Gender=Masc|Number=Plur 0 root'],
)

test('a new tag reopens the other columns, and what breaks UD’s rules is flagged', async ({ glosa, page }) => {
  await glosa.create({ files: [file('fr.conllu', TEXT)] })
  const value = (id) => glosa.row.locator(`.value[data-line="${id}"]`).nth(1)
  const problems = page.getByRole('list', { name: 'Problems' })
  await value('tags').click()
  await glosa.typeTag('NOUN')
  await expect(value('lemmas')).toHaveText('pose')
  await expect(value('word:xpos')).toHaveText('N')
  await expect(value('word:feats')).toHaveAttribute('title', 'Gender=Fem|Number=Sing')

  await value('word:feats').click()
  await page.keyboard.type('+')
  await glosa.typeTag('plur')
  await glosa.typeTag('-gen')
  await page.keyboard.press('Alt+Shift+m')
  await glosa.dialog.getByRole('textbox').fill('Lang=')
  await page.keyboard.press('Enter')
  await expect(glosa.dialog).toContainText('Write “Lang=” as Name=Value')
  await glosa.dialog.getByRole('textbox').fill('Lang=fr')
  await glosa.press('Enter')
  expect(await glosa.export('conllu', 'All')).toContain('2\tpose\tpose\tNOUN\tN\tNumber=Plur\t0\troot\t_\tLang=fr\n')

  await value('tags').click()
  await glosa.typeTag('VERB')
  await expect(value('word:feats')).toHaveAttribute('title', 'Number=Plur')
  await expect(problems).toContainText('Features: set when the word was NOUN.')
  await expect(glosa.row.locator('.word-problem')).toHaveCount(1)

  await glosa.showScreen('Review', 'Validation')
  await expect(page.getByText('A word attached as det should not be ADP.')).toBeVisible()
  await page.getByText('A word attached as det should not be ADP.').dblclick()
  await expect(problems).toContainText('should not be ADP')
})
