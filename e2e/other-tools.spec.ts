import { expect, file, test } from './workbench'

const TOOLBOX = String.raw`\_sh v3.0  400  Text

\ref mill.001
\tx tepi  nuran
\mb tepi  nura  -n
\ge child sleep -PST
\ft The child slept.
`

test('a Toolbox text shows its glosses under its morphemes, and is exported for INCEpTION', async ({ glosa, page }) => {
  await glosa.create({ files: [file('mill.txt', TOOLBOX)] })
  const [morphemes, glosses] = ['MSeg', 'Gloss'].map((name) => glosa.row.locator(`.value[data-line="word:${name}"]`))
  await expect(glosses).toHaveText(['child', 'sleep-PST'])
  const lefts = (line) =>
    line
      .last()
      .locator('span')
      .evaluateAll((all) => all.map((part) => part.getBoundingClientRect().x))
  expect(await lefts(glosses)).toHaveLength(2)
  expect(await lefts(glosses)).toEqual(await lefts(morphemes))
  await expect(page.getByRole('textbox', { name: 'translation' })).toHaveValue('The child slept.')

  const exported = await glosa.export('webanno')
  expect(exported).toContain('#T_SP=webanno.custom.Gloss|wordValue\n')
  expect(exported).toContain('\n1-2\t5-10\tnuran\tnura-n\tsleep-PST\tThe child slept.[1]\n')
})
