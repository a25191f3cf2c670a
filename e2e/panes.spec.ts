import { expect, file, test } from './workbench'

const CLAUSE = 'the/DT old/JJ keeper/NN counted/VBD seven/CD lanterns/NNS beside/IN it/PRP and/CC'.split(' ')
const longTree = `(S ${Array(5)
  .fill(CLAUSE)
  .flat()
  .map((word) => `(${word.split('/').reverse().join(' ')})`)
  .join(' ')})`
const width = async (pane) => Math.round((await pane.boundingBox()).width)

test('panes give way to the sentence, close, resize and are remembered', async ({ glosa, page }) => {
  await glosa.create({ language: 'en', files: [file('long.mrg', `${longTree}\n(S (NN Rain) (VBD fell))`)] })
  const [navigator, wordPanel, tree] = ['.navigator', '.word-panel', '.tree-panel'].map((one) => page.locator(one))
  await expect(tree).toBeVisible()
  await expect(glosa.row.locator('.form')).toHaveCount(45)
  await expect(glosa.row).toBeInViewport({ ratio: 0.99 })

  const before = await width(navigator)
  const border = await page.getByRole('separator', { name: 'Resize: List of sentences' }).boundingBox()
  await page.mouse.move(border.x, 300)
  await page.mouse.down()
  await page.mouse.move(border.x + 60, 300, { steps: 3 })
  await page.mouse.up()
  await expect(glosa.row).toBeFocused()
  await page.keyboard.press('F6')
  await expect(page.getByRole('separator').first()).toBeFocused()
  await glosa.press('ArrowRight', 'Escape', 'Alt+Shift+w', 'Alt+Shift+t')
  const after = await width(navigator)
  expect(after).toBeGreaterThan(before + 70)
  await glosa.reload()
  await expect(wordPanel).not.toBeInViewport()
  await expect(page.locator('.tree-drawing')).not.toBeInViewport()
  expect(Math.abs((await width(navigator)) - after)).toBeLessThan(3)

  // A closed pane shows while the keys need it.
  await page.keyboard.type('nns')
  await expect(wordPanel).toBeInViewport()
  await glosa.press('Enter')
  expect(await glosa.shown()).toContain('the/NNS')
  await expect(wordPanel).not.toBeInViewport()

  await glosa.press('Alt+Shift+l', 'Enter')
  const notice = await page.locator('.notices .message').first().boundingBox()
  const editor = await page.locator('.editor-pane').boundingBox()
  expect(notice.y).toBeGreaterThanOrEqual(editor.y + editor.height)

  await glosa.command('Reset the panes')
  await expect.poll(() => width(navigator)).toBe(before)
  await expect(page.locator('.tree-drawing')).toBeInViewport()
})

test('a click in the neighbouring text or on the page goes to the word', async ({ glosa, page }) => {
  const rows = Array.from({ length: 600 }, (_, at) => `Row/NN n${at + 1}/CD is/VBZ here/RB ./.`)
  await glosa.create({ language: 'en', files: [file('rows.pos', rows.join('\n'))] })
  const word = page.locator('.word-panel h2')
  await page.locator('.neighbours').getByText('n3', { exact: true }).click()
  await expect(page.getByTestId('sentence-number')).toHaveText('Sentence 3 of 600')
  await expect(word).toHaveText('n3')

  await page.keyboard.press('Alt+v')
  const text = page.getByRole('document', { name: 'Page' })
  await expect(text.locator('.page-token').first()).toHaveText('RowNN')
  expect(await text.locator('[data-sentence]').count()).toBeLessThan(200)
  await glosa.expectAccessible()
  const last = text.getByText('n600', { exact: true })
  await expect(async () => {
    await text.evaluate((element) => element.scrollTo(0, element.scrollHeight))
    await last.click({ timeout: 1000 })
  }).toPass()
  await expect(page.getByTestId('sentence-number')).toHaveText('Sentence 600 of 600')
  await expect(word).toHaveText('n600')
  await expect(glosa.row).toBeFocused()
})
