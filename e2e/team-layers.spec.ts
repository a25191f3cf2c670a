import { withSpans } from '../core/corpus/layers/spans'
import { mapField } from '../core/corpus/layers/word-field'
import { readArchive } from '../core/io/archive/read'
import { writeArchive } from '../core/io/archive/write'
import { expect, file, test } from './workbench'

const WORDS = ['Ana', 'vive', 'en', 'Puerto', 'Rico']
const CONLLU = `# translation = Ana lives in Puerto Rico\n${WORDS.map((form, at) => `${at + 1}\t${form}${'\t_'.repeat(8)}\n`).join('')}\n`

/** A share as it comes back from an annotator who glossed it, and added a layer of names. */
function annotated(bytes: Buffer, glosses: string, placeEnd: number) {
  const share = readArchive(bytes, 'share.glosa')
  const { annotator, layers } = share.project
  const [given] = share.versions.get(annotator)
  expect(given.comments).toContain('# translation = Ana lives in Puerto Rico')
  const glossed = mapField(given, 'word:Gloss', (_, at) => ({ value: glosses.split(' ')[at], origin: 'person' }))
  const names = [
    { start: 0, end: 1, label: 'PER' },
    { start: 3, end: placeEnd, label: 'LOC' },
  ]
  const done = {
    ...withSpans(glossed, 'spans:NER', names, 'person'),
    approved: { 'word:Gloss': 'read', 'spans:NER': 'read' },
  }
  const back = writeArchive({
    ...share,
    project: { ...share.project, layers: [...layers, { id: 'spans:NER' }] },
    versions: new Map([[annotator, [done]]]),
    history: [{ at: 1, annotator, label: { en: 'Approve', es: 'Aprobar' }, undone: false, sentences: [given.id] }],
  })
  return file(`${annotator}.glosa`, Buffer.from(back))
}

test('a team glosses and marks names in a project with no tags', async ({ glosa, page }) => {
  const rowOf = (name) => page.getByRole('row', { name: new RegExp(`^${name} `) })
  const shareOf = (name) => glosa.download(() => rowOf(name).getByRole('button', { name: 'Download archive' }).click())
  await glosa.create({ files: [file('story.conllu', CONLLU)], preset: 'glossed' })
  await glosa.command('Share out sentences')
  await glosa.dialog.getByLabel('Annotators', { exact: true }).fill('A, B')
  await glosa.dialog.getByLabel('Overlap').fill('100')
  await glosa.dialog.getByRole('checkbox', { name: 'translation' }).check()
  await glosa.dialog.getByRole('button', { name: 'Share out' }).click()

  const back = [
    annotated(await shareOf('A'), 'Ana live.3SG in Puerto Rico', 5),
    annotated(await shareOf('B'), 'Ana lives in Puerto Rico', 4),
  ]
  await glosa.chooseFiles(back, 'Merge archives…')
  await expect(glosa.dialog).toContainText('This project lacks these layers, or some of their labels: Entities')
  await glosa.dialog.getByRole('button', { name: 'Merge', exact: true }).click()
  await expect(rowOf('B 1 0 1 1')).toBeVisible()

  await glosa.showScreen('Agreement')
  await expect(rowOf('A – B 5 80.0')).toBeVisible()
  await page.getByRole('tab', { name: 'Entities' }).click()
  await expect(page.getByRole('row', { name: 'A – B 1 50.0' })).toBeVisible()

  await glosa.showScreen('Adjudication')
  await expect(page.getByTestId('adjudication')).toContainText('Gloss: which for “vive”?')
  await page.keyboard.press('1')
  await expect(page.getByTestId('adjudication')).toContainText('Entities: which in “Puerto Rico”?')
  await page.keyboard.press('1')
  await expect(page.getByTestId('standing')).toContainText('Settled: 1 · In dispute: 0')
  await glosa.saved()
})
