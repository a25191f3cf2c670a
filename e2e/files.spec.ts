import { mkdirSync, writeFileSync } from 'node:fs'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { SAMPLE_ARCHIVE } from '../core/io/archive/testing'
import { writeArchive } from '../core/io/archive/write'
import { expect, file, test } from './workbench'

const CONLLU = `# newdoc id = búhos
# sent_id = a
# text = Vuelan al nido.
1\tVuelan\tvolar\tVERB\tvmip3p0\tMood=Ind\t0\troot\t0:root\t_
1.1\tellos\tél\tPRON\t_\t_\t_\t_\t1:nsubj\t_
2-3\tal\t_\t_\t_\t_\t_\t_\t_\t_
2\ta\ta\tADP\tspcms\t_\t4\tcase\t4:case\t_
3\tel\tel\tDET\tda0ms0\t_\t4\tdet\t4:det\t_
4\tnido\tnido\tNOUN\tncms000\tGender=Masc\t1\tobl\t1:obl\tSpaceAfter=No|Nota=x=1
5\t.\t.\tPUNCT\tfp\t_\t1\tpunct\t1:punct\t_

# sent_id = b
# text = Duermen ya
1\tDuermen\tdormir\tVERB\tvmip3p0\t_\t0\troot\t0:root\t_
2\tya\tya\tADV\t_\t_\t1\tadvmod\t1:advmod\t_

`

const create = (glosa) => glosa.dialog.getByRole('button', { name: 'Create project' })

async function exportAsOffered(glosa) {
  await glosa.page.keyboard.press('ControlOrMeta+e')
  const bytes = await glosa.download(() => glosa.dialog.getByRole('button', { name: 'Export', exact: true }).click())
  await expect(glosa.dialog).toBeHidden()
  return bytes.toString()
}

test('CoNLL-U comes back byte for byte, and a correction changes one field', async ({ glosa }) => {
  await glosa.openNewProject()
  await glosa.chooseFiles(file('nido.conllu', CONLLU))
  await expect(glosa.dialog.getByText('Spanish, EAGLES tags. ')).toBeVisible()
  await expect(glosa.dialog.getByLabel('Column with the tags')).toHaveValue('xpos')
  await create(glosa).click()
  await glosa.settled()
  await glosa.reload()
  expect(await exportAsOffered(glosa)).toBe(CONLLU)

  await glosa.page.getByText('Vuelan al nido.').first().click()
  await expect(glosa.row).toContainText('nido')
  expect(await glosa.shown()).toMatch(/Vuelan\/VMI.*nido\/NC/)
  await glosa.row.getByText('nido').first().click()
  await glosa.typeTag('NP')
  expect(await exportAsOffered(glosa)).toBe(CONLLU.replace('ncms000', 'NP'))
})

test('the sentences of an archive are added like a file’s, with their approvals', async ({ glosa, page }) => {
  await glosa.create({ tags: 'N V', text: 'Rooks caw' })
  await page.keyboard.press('ControlOrMeta+o')
  await glosa.chooseFiles(file('Birds.glosa', Buffer.from(writeArchive(SAMPLE_ARCHIVE))))
  await glosa.dialog.getByRole('button', { name: 'Add', exact: true }).click()
  await expect(page.getByTestId('progress')).toHaveText('1 of 3 approved')
  expect(await glosa.export('tagged')).toBe('Owls/N hunt/V\n')
})

test('the preview shows what was detected, and each choice can be changed', async ({ glosa }) => {
  const { dialog } = glosa
  const table =
    'Mi corpus;;;\r\nOración;Palabra;Clase;Lema\r\n1;Cuesta;VERB;costar\r\n1;\xa4;MONEDA;euro\r\n2;;NOUN;\r\n3;Sí;SI;sí\r\n4;a;b;c;d\r\n'
  await glosa.openNewProject()
  await dialog.getByRole('radio', { name: 'English, universal' }).check()
  await glosa.chooseFiles(file('tabla.txt', Buffer.from(table, 'latin1')))
  await expect(dialog.getByLabel('Format', { exact: true })).toHaveValue('csv')
  await expect(dialog.getByText('read as Windows-1252')).toBeVisible()
  await expect(dialog.getByRole('alert')).toContainText(/tabla\.txt:5: the row has no word\s+tabla\.txt:7: .*5 columns/)

  await dialog.getByLabel('Format', { exact: true }).selectOption('text')
  await expect(dialog.getByRole('alert')).toBeHidden()
  await dialog.getByLabel('Format', { exact: true }).selectOption('csv')
  await dialog.getByLabel('Encoding').selectOption('iso-8859-15')
  await expect(dialog.getByRole('cell', { name: '€' })).toBeVisible()
  await expect(dialog.getByLabel('Column 4')).toHaveValue('lemma')
  await dialog.getByLabel('Column 3').selectOption('tag')
  await dialog.getByLabel('What to do with MONEDA').selectOption('SYM')
  await expect(create(glosa)).toBeDisabled()
  await dialog.getByLabel('Import the 2 sound sentences').check()
  await glosa.expectAccessible()
  await create(glosa).click()
  await glosa.settled()
  expect(await glosa.export('csv')).toBe(
    '\ufeffsentence,word,tag,lemma,document\r\n1,Cuesta,VERB,costar,tabla.txt\r\n1,€,SYM,euro,tabla.txt\r\n2,Sí,SI,sí,tabla.txt\r\n',
  )
})

test('a folder and a zip become documents, which export as a zip with a warning of losses', async ({
  glosa,
  page,
}, info) => {
  const folder = info.outputPath('birds')
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/10.chunks`, '[NP Wrens/N] sing/V\n')
  writeFileSync(`${folder}/9.pos`, 'Owls_N hunt_V\n')
  writeFileSync(`${folder}/README.md`, 'About the birds')
  await glosa.openNewProject()
  await glosa.chooseFiles(folder, 'Choose a folder…')
  await glosa.chooseFiles(file('more.zip', Buffer.from(zipSync({ 'a.mrg': strToU8('(S (N Rooks) (V caw))') }))))
  await expect(glosa.dialog.getByText('2 files · 2 sentences · 4 words')).toBeVisible()
  await expect(glosa.dialog.getByText('not corpora: birds/README.md')).toBeVisible()
  await create(glosa).click()
  await glosa.settled()

  await page.keyboard.press('ControlOrMeta+e')
  await glosa.dialog.getByLabel('Format', { exact: true }).selectOption('bioes')
  await expect(glosa.dialog.getByText('This format leaves out')).toContainText('trees')
  await glosa.dialog.getByLabel('A file for each document').check()
  await glosa.expectAccessible()
  const zip = await glosa.download(() => glosa.dialog.getByRole('button', { name: 'Export', exact: true }).click())
  expect(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)])).toEqual([
    ['birds-9.conll', 'Owls\tN\nhunt\tV\n\n'],
    ['birds-10.conll', 'Wrens\tN\tS-NP\nsing\tV\tO\n\n'],
    ['more.zip-a.conll', 'Rooks\tN\ncaw\tV\n\n'],
  ])
})
