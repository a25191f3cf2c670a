// Follows every navigation link, so a new screen or page is checked without being named here.
import type { Page } from '@playwright/test'
import { expect, file, test } from './workbench'

const TREES = `(S (NP-SBJ (DT The) (NN heron)) (VP (VBZ waits) (PP (IN by) (NP (DT the) (NN weir)))) (. .))
(S (NP-SBJ (JJ Small) (NNS fish)) (VP (VBP cross) (NP (DT the) (JJ shallow) (NN pool))) (. .))
(S (NP-SBJ (PRP It)) (VP (VBZ takes) (NP (CD one))) (. .))
`
const CHUNKS = 'The DT B-NP\nriver NN I-NP\nrises VBZ B-VP\n. . O\n'
const CONTROLS = ':is(button, input, select, textarea, a[href], [contenteditable=true], [tabindex="0"]):enabled'
const MOST_TABS = 60

async function switchToSpanishAndDark(glosa) {
  await glosa.command('Switch between light and dark')
  await glosa.command('Cambiar a español')
  await expect(glosa.page.locator('html')).toHaveAttribute('lang', 'es')
}

/** Whatever scrolls sideways, among the frames that should only ever scroll down. */
const overflowing = (page: Page) =>
  page
    .locator(
      'html, .top-bar, .top-bar nav, .status-bar, main, .page-list, .page, .editor-pane, .navigator, .word-panel',
    )
    .evaluateAll((frames) =>
      frames.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.cloneNode().outerHTML),
    )

/** Tabs from the link that has the focus to the page's main button, or else to its first control. */
async function expectMainControlReachable(page: Page) {
  const content = page.locator('main > :last-child')
  const primary = content.locator('.button-primary:enabled:visible')
  const others = content.locator(`${CONTROLS}:visible, a[href]:visible, [contenteditable=true]`)
  const control = ((await primary.count()) > 0 ? primary : others).first()
  if ((await control.count()) === 0) return expect(content.locator('.empty, .message, .hint').first()).toBeVisible()
  const target = await control.elementHandle()
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break
    await page.keyboard.press('Tab')
  }
  await expect(control).toBeFocused({ timeout: 1000 })
}

/** Opens each screen, and each page of it, and gives how many places there were. */
async function walk(page: Page, check = async () => {}) {
  const visited = []
  const follow = async (link) => {
    await link.press('Enter')
    await expect(link).toHaveAttribute('aria-current', 'page')
    await expect(page.locator('main > :not(.page-list, .page), .page > header ~ :visible').first()).toBeVisible()
  }
  const inspect = async (link) => {
    const name = await link.innerText()
    await test.step(name, async () => {
      await follow(link)
      await expect(page.locator('main').locator('[aria-busy=true], .progress')).toHaveCount(0)
      await expect(page.getByText('Esta parte de Glosa ha fallado')).toBeHidden()
      expect.soft(await overflowing(page), name).toEqual([])
      await expectMainControlReachable(page)
      await check()
    })
    visited.push(name)
  }
  for (const screen of await page.locator('.top-bar nav a').all()) {
    await follow(screen)
    const pages = await page.locator('.page-list a').all()
    for (const link of pages.length > 0 ? pages : [screen]) await inspect(link)
  }
  return visited.length
}

test('every screen is accessible and fits, in Spanish and in the dark', async ({ glosa, page }) => {
  test.slow()
  await glosa.create({
    name: 'A project with a rather long name',
    files: [file('heron.mrg', TREES.repeat(3)), file('river.conll', CHUNKS)],
  })
  await switchToSpanishAndDark(glosa)
  expect(await walk(page, () => glosa.expectAccessible())).toBeGreaterThan(20)
})

test('every screen of an empty project opens and fits', async ({ glosa, page }) => {
  await glosa.create({ tags: 'N V' })
  await switchToSpanishAndDark(glosa)
  expect(await walk(page)).toBeGreaterThan(20)
})
