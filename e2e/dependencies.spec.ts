import { mapArcs } from '../core/corpus/layers/dependency'
import { readArchive } from '../core/io/archive/read'
import { writeArchive } from '../core/io/archive/write'
import { expect, file, test } from './workbench'

const TREEBANK = `# sent_id = owls-1
# text = Owls hunt mice at night
1 Owls owl NOUN _ _ 2 nsubj 2:nsubj _
2 hunt hunt VERB _ _ 0 root 0:root _
2.1 hunt hunt VERB _ _ _ _ 2:conj CopyOf=2
3 mice mouse NOUN _ _ 2 obj 2:obj _
4 at at ADP _ _ 5 case 5:case _
5 night night NOUN _ _ 3 nmod 3:nmod:at _

`.replace(/^\d.*/gm, (row) => row.replaceAll(' ', '\t'))

const expectHeads = (page, heads: string) =>
  expect
    .poll(async () => {
      const arcs = await page
        .locator('[data-arc]')
        .evaluateAll((all) => all.map(({ dataset }) => dataset.arc.split('>')))
      return arcs
        .sort((a, b) => a[1] - b[1])
        .map(([head]) => head)
        .join(' ')
    })
    .toBe(heads)

test('arcs are corrected by keys and by dragging, and only their own fields change', async ({ glosa, page }) => {
  const relations = glosa.row.locator('.relation')
  await glosa.create({ files: [file('owls.conllu', TREEBANK)] })
  await expectHeads(page, '2 0 2 5 3')
  await expect(page.locator('.enhanced-line')).toContainText('[2.1 hunt]conj of hunt')
  expect(await glosa.export('conllu')).toBe(TREEBANK)

  await glosa.press('ArrowUp', 'End', '.', '2')
  await glosa.typeTag('oblique')
  const corrected = TREEBANK.replace('3\tnmod', '2\tobl')
  expect(await glosa.export('conllu')).toBe(corrected)
  await expect(relations.last()).toHaveAttribute('data-misaligned')
  await glosa.press('Home', 'Space')
  await glosa.expectAccessible()
  await glosa.press('=')
  await expect(relations.last()).not.toHaveAttribute('data-misaligned')

  await glosa.command('Edit enhanced dependencies')
  const text = glosa.dialog.getByRole('textbox')
  const written = await text.inputValue()
  await text.fill(written.replace('2:nsubj', '9:nsubj'))
  await expect(glosa.dialog).toContainText('Line 1: there is no node 9.')
  await text.fill(written.replace('2:nsubj', '2:nsubj|2.1:nsubj'))
  await glosa.dialog.getByRole('button', { name: 'Save' }).click()
  await expect(page.locator('.enhanced-line')).toContainText('Owlsnsubj of [2.1 hunt]')

  await test.step('a drag that closes a cycle moves the root, and the layer needs approval again', async () => {
    await glosa.row.locator('.form').nth(2).dragTo(glosa.row.locator('.form').nth(1))
    await expectHeads(page, '2 3 0 5 2')
    await expect(page.locator('[data-moved]')).toHaveAttribute('data-arc', '0>3')
    await expect(page.getByRole('button', { name: 'Approve dependencies' })).toBeVisible()
    await glosa.press('0')
    await expectHeads(page, '2 0 2 5 2')
    await glosa.press('ArrowRight', '2')
    await expect(relations.nth(2)).toHaveAttribute('data-origin', 'person')
    await glosa.press('Enter')
    await expect(page.getByTestId('approvals')).toContainText('dependencies')
  })

  await page.keyboard.press('Alt+Shift+d')
  await page.locator('[data-node="4"] .node-form').click()
  await expect(page.locator('.word-panel h2')).toHaveText('night')
  await glosa.command('Export the dependencies')
  await glosa.dialog.getByRole('radio', { name: 'LaTeX' }).check()
  const latex = await glosa.download(() => glosa.dialog.getByRole('button', { name: 'Export' }).click())
  expect(latex.toString()).toContain('\\depedge{2}{5}{obl}')

  await expect(glosa.row).toBeFocused()
  await glosa.press('ArrowLeft', 'Alt+m')
  await expect(relations.last()).toHaveAttribute('data-origin', 'model')
  await expect(page.getByTestId('approvals')).not.toContainText('dependencies')
})

/** A share as it comes back from an annotator who gave these arcs. */
function annotated(bytes: Buffer, arcs: string) {
  const share = readArchive(bytes, 'share.glosa')
  const { annotator } = share.project
  const [given] = share.versions.get(annotator)
  const parsed = mapArcs(given, (_, word) => {
    const [head, relation] = arcs.split(' ')[word].split(':')
    return { head: Number(head), relation, origin: 'person' }
  })
  const back = writeArchive({
    ...share,
    versions: new Map([[annotator, [{ ...parsed, approved: { dependencies: 'read' } }]]]),
    history: [{ at: 1, annotator, label: { en: 'Approve', es: 'Aprobar' }, undone: false, sentences: [given.id] }],
  })
  return file(`${annotator}.glosa`, Buffer.from(back))
}

test('arcs in dispute are adjudicated', async ({ glosa, page }) => {
  const rowOf = (name) => page.getByRole('row', { name: new RegExp(`^${name} `) })
  const shareOf = (name) => glosa.download(() => rowOf(name).getByRole('button', { name: 'Download archive' }).click())
  await glosa.create({ text: 'Owls hunt mice at night', preset: 'ud' })
  await glosa.command('Share out sentences')
  await glosa.dialog.getByLabel('Annotators', { exact: true }).fill('A, B')
  await glosa.dialog.getByLabel('Overlap').fill('100')
  await glosa.dialog.getByRole('button', { name: 'Share out' }).click()
  const back = [
    annotated(await shareOf('A'), '2:nsubj 0:root 2:obj 5:case 2:obl'),
    annotated(await shareOf('B'), '2:nsubj 0:root 2:obj 5:case 3:nmod'),
  ]
  await glosa.chooseFiles(back, 'Merge archives…')
  await glosa.dialog.getByRole('button', { name: 'Merge', exact: true }).click()
  await expect(glosa.dialog).toBeHidden()

  await glosa.showScreen('Adjudication')
  await expect(page.getByTestId('adjudication')).toContainText('“night”')
  await page.keyboard.press('1')
  await expect(page.getByTestId('standing')).toContainText('Settled: 1 · In dispute: 0')
  await glosa.showScreen('Annotate')
  await expectHeads(page, '2 0 2 5 2')
})
