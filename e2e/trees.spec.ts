import type { Page } from '@playwright/test'
import { expect, file, test } from './workbench'

const CHUNKED = 'The DT B-NP\nowl NN I-NP\nhunts VBZ O\nmice NNS B-NP\nat IN O\nnight NN B-NP\n. . O\n\n'
const TREE = '(S (NP-SBJ (DT The) (NN owl)) (VP (VBZ hunts) (NP (NNS mice)) (PP (IN at) (NP (NN night)))) (. .))'

/** A node of the drawing, by its label and words: `NP: The owl`. */
const node = (page: Page, name: string) =>
  page.getByRole('treeitem', { name: new RegExp(`^${name.replace(/[.*]/g, '\\$&')}(,|$)`) })
const label = (page: Page, name: string) => node(page, name).locator('.tree-label')
const word = (page: Page, name: string) => node(page, name).locator('.tree-form')

/** The phrases as they are drawn, in reading order. */
const expectPhrases = (page: Page, labels: string) =>
  expect(page.locator('.tree-node[data-kind=phrase] .tree-label')).toHaveText(labels.split(' '))

async function keys(page: Page, presses: string) {
  for (const key of presses.split(' ')) await page.keyboard.press(key)
}

/** The editor is loaded after the words, and has no keys until then. */
async function enterTree(page: Page) {
  await page.locator('.tree-node').first().waitFor()
  await keys(page, 'Alt+t')
}

async function drag(page: Page, from, to, whileHeld = async () => {}) {
  await from.hover()
  await page.mouse.down()
  const { x, y, width, height } = await to.boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 })
  await whileHeld()
  await page.mouse.up()
}

const choose = (page: Page, meaning: string) =>
  page.locator('.tree-picker').getByRole('option').filter({ hasText: meaning }).first().click()

test('one tree built by dragging, by keys and by text exports the same brackets', async ({ glosa, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await glosa.create({ files: [file('owls.conll', CHUNKED.repeat(4))] })
  await glosa.addLayer('Tree')
  await expectPhrases(page, 'NP NP NP')

  await drag(page, word(page, 'IN: at'), word(page, 'NN: night'))
  await choose(page, 'prepositional phrase')
  await drag(page, word(page, 'VBZ: hunts'), word(page, 'NNS: mice'))
  await choose(page, 'verb phrase')
  await drag(page, label(page, 'PP: at night'), label(page, 'NP: The owl'), () =>
    expect(page.locator('.tree-node[data-drop=legal] .tree-label')).toHaveText(['VP', 'NP']),
  )
  await expect(page.getByText('“hunts mice” is in the way')).toBeVisible()
  await drag(page, label(page, 'PP: at night'), label(page, 'VP: hunts mice'))
  await drag(page, word(page, 'DT: The'), word(page, '.: .'))
  await choose(page, 'clause')
  await label(page, 'NP: The owl').click()
  await page.getByRole('button', { name: 'Add or remove a role' }).click()
  await choose(page, 'subject')
  await page.getByRole('button', { name: 'Approve tree' }).click()
  await expect(page.getByTestId('sentence-number')).toContainText('2 of 4')

  await keys(page, 'Enter')
  await expect(page.getByText('The tree still has 6 roots')).toBeVisible()
  await keys(page, '1 ArrowRight Shift+ArrowRight a Shift+v ArrowRight Shift+ArrowRight p Alt+ArrowLeft')
  await keys(page, 'ControlOrMeta+a s Delete ControlOrMeta+z')
  await expectPhrases(page, 'S NP-SBJ VP NP PP NP')
  await keys(page, 'Enter Alt+x')

  const text = page.getByRole('textbox', { name: 'The tree as text' })
  await text.fill(TREE.replace('mice', 'rats'))
  await expect(page.locator('.tree-text-fault')).toContainText('the sentence has “mice” here, not “rats”')
  await expect(page.locator('.cm-lintRange-error')).toHaveText('rats')
  await expectPhrases(page, 'NP NP NP')
  await text.fill(TREE.replace('-SBJ', ''))
  await keys(page, `ControlOrMeta+Home ${'ArrowRight '.repeat(6)}- S B J`)
  await expectPhrases(page, 'S NP-SBJ VP NP PP NP')
  await glosa.expectAccessible()
  await keys(page, 'Escape Enter')

  await page.getByLabel('Notation').selectOption('thesis')
  await expect(text).toContainText('[NP The/DT owl/NN NP]')
  await text.fill('[S [NP-SBJ The/DT owl/NN ] [VP hunts/VBZ [NP mice/NNS NP] [X at/IN [NP night/NN NP] X] VP] ./. S]')
  await text.getByText('X', { exact: true }).click()
  await choose(page, 'prepositional phrase')
  await expect(text).toContainText('NP] PP]')
  await keys(page, 'Escape Enter')

  await glosa.reload()
  expect(await glosa.export('brackets')).toBe(`${TREE}\n`.repeat(4))
})

test('traces, indices, tags, folds and figures', async ({ glosa, page }) => {
  const tree = '(S (NP (NNP Begoña)) (VP (VBD paid) (NP (CD 5) (NN %)) (PP (IN to) (NP (NNP R&D)))))'
  await glosa.create({ files: [file('paid.mrg', tree)] })
  await expectPhrases(page, 'S NP VP NP PP NP')
  await keys(page, 'Alt+t ArrowUp = ArrowRight ArrowDown > Enter = Escape')
  await expect(word(page, '∅: *T*-1')).toBeVisible()
  await keys(page, 'n : P A Y E R Enter +')
  await expect(glosa.dialog).toBeHidden()
  await keys(page, 'ArrowLeft F2 v b n Enter')
  await expectPhrases(page, 'S NP-1 VP NP-PAYER NP PP NP')
  expect(await glosa.shown()).toContain('paid/VBN')
  expect(await glosa.export('brackets')).toContain('(NP-1 (NNP Begoña)) (VP (VBN paid) (NP-PAYER (-NONE- *T*-1))')

  await keys(page, 'Alt+w')
  await expect(glosa.row).not.toBeInViewport()
  await label(page, 'PP: to R&D').click()
  await keys(page, '/')
  await expect(word(page, 'PP: to R&D')).toHaveText('to R&D')
  const widthOf = async () => (await page.locator('.tree-branches').boundingBox()).width
  const fitted = await widthOf()
  await keys(page, '+ +')
  await expect.poll(widthOf).toBeGreaterThan(1.4 * fitted)
  await glosa.expectAccessible()

  const figure = async (format: string) => {
    await glosa.command('Export the tree as a figure')
    await glosa.dialog.getByRole('radio', { name: format }).first().check()
    return glosa.download(() => glosa.dialog.getByRole('button', { name: 'Export', exact: true }).click())
  }
  expect(String(await figure('SVG'))).toContain('>Begoña</text>')
  expect(String(await figure('PNG')).slice(1, 4)).toBe('PNG')
  expect(String(await figure('EPS'))).toContain('(Bego\\361a)')
  expect(String(await figure('LaTeX'))).toContain('[{PP} [{to R\\&D}, roof, tier=word]]')

  await expect(page.getByRole('tree')).toBeFocused()
  await keys(page, 'Shift+Enter Alt+t')
  await expect(glosa.row).toBeFocused()
  await expect(page.getByTestId('approvals')).toContainText(/tags/i)
  await expect(page.getByTestId('approvals')).not.toContainText(/tree/i)
})

test('the parser learns from approved trees and completes others around the pins', async ({ glosa, page }) => {
  const noun = (form: string) => `(NP (NNS ${form}))`
  const place = `(PP (IN in) ${noun('barns')})`
  const clause = (rest: string) => `(S ${noun('owls')} (VP (VBP see) ${rest}))\n`
  const treebank = clause(`${noun('mice')} ${place}`) + clause(`(NP ${noun('mice')} ${place})`) + clause(noun('mice'))
  const tagged = 'owls/NNS see/VBP mice/NNS in/IN barns/NNS\n'
  await glosa.create({ files: [file('a.mrg', treebank.repeat(3)), file('b.pos', tagged.repeat(2))] })
  await enterTree(page)
  await keys(page, 'Enter')
  await expect(page.getByTestId('sentence-number')).toContainText('10 of 11')

  await keys(page, '.')
  await expect(node(page, 'S: owls see … barns')).toBeVisible()
  const phrases = () =>
    page.locator('.tree-node[data-kind=phrase]').evaluateAll((all) => all.map((one) => one.ariaLabel).join())
  const best = await phrases()
  await keys(page, ',')
  await expect(page.locator('.tree-status')).toContainText('Analysis 2 of')
  expect(await phrases()).not.toBe(best)
  await keys(page, ';')
  await expect(page.locator('.tree-status')).toContainText('Analysis 1 of')

  // Each edit is now completed. The new bracket stays, the removed one stays away, and one undo takes back one edit.
  await keys(page, 'Alt+Shift+p Enter')
  await expect(page.getByTestId('sentence-number')).toContainText('11 of 11')
  await expect(node(page, 'S: owls see … barns')).toBeVisible()
  const settled = () => expect(page.locator('.tree-status')).toHaveAttribute('data-parsing', 'false')
  await label(page, 'PP: in barns').click()
  await keys(page, 'Delete')
  await settled()
  await expect(node(page, 'PP: in barns')).toBeHidden()
  const withoutPlace = await phrases()
  await keys(page, 'Alt+t Home ArrowRight Shift+ArrowRight Shift+ArrowRight Alt+t q')
  await settled()
  await expect(page.getByRole('treeitem', { name: 'QP: see mice, pinned' })).toBeVisible()
  await expect(page.locator('.tree-node[aria-level="1"]')).toHaveCount(1)
  await expect(node(page, 'PP: in barns')).toBeHidden()
  await keys(page, 'ControlOrMeta+z')
  await expect.poll(phrases).toBe(withoutPlace)
})

test('a sentence of 100 words is crossed by its thumbnail, its path, and a drag to the edge', async ({
  glosa,
  page,
}) => {
  const clauses = Array.from({ length: 25 }, (_, at) => `(S (NP (CD n${at}) (NNS owls)) (VP (VBP hunt) (RB quietly)))`)
  await glosa.create({ files: [file('long.mrg', `(FRAG ${clauses.join(' ')})`)] })
  await enterTree(page)
  const path = page.locator('.tree-path button')
  await expect(path).toHaveText(['FRAG', 'S', 'NP'])
  expect((await word(page, 'CD: n0').boundingBox()).height).toBeGreaterThan(13)

  const thumbnail = page.locator('.tree-overview')
  await thumbnail.click({ position: { x: (await thumbnail.boundingBox()).width - 3, y: 10 } })
  await expect(word(page, 'CD: n24')).toBeInViewport()
  await expect(page.getByRole('tree')).toBeFocused()
  await path.nth(1).click()
  await expect(label(page, 'S: n0 owls hunt quietly')).toBeInViewport()

  await word(page, 'CD: n0').hover()
  await page.mouse.down()
  await page.mouse.move(1270, 500, { steps: 2 })
  await expect(node(page, 'S: n6 owls hunt quietly')).toHaveAttribute('aria-selected', 'true')
  await page.mouse.up()
  await expect(page.locator('.tree-picker')).toBeVisible()
})

test.describe(() => {
  test.use({ serviceWorkers: 'block' })

  test('a starter’s parser is fetched only when it is asked for, and the wait can be cancelled', async ({
    glosa,
    page,
  }) => {
    const held = []
    await page.context().route('**/models/*-parser.model', (route) => void held.push(route))
    await glosa.create({ preset: 'treebank', starter: 'Spanish, EAGLES', text: 'El búho duerme en el granero.' })
    await enterTree(page)
    await expect(page.getByRole('tree')).toBeFocused()
    expect(held).toHaveLength(0)

    const [status, undo] = [page.locator('.tree-status'), page.getByRole('button', { name: /^Undo/ })]
    await keys(page, '.')
    await status.getByRole('button', { name: 'Cancel' }).click()
    await expect(status).toHaveAttribute('data-parsing', 'false')
    await expect(undo).toBeDisabled()

    await expect.poll(() => held.length).toBe(1)
    await held[0].continue()
    await keys(page, '.')
    await expect(undo).toBeEnabled()
  })
})
