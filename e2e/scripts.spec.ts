import type { Locator } from '@playwright/test'
import { expect, test } from './workbench'

async function expectRightToLeft(...pieces: Locator[]) {
  const lefts = async () => Promise.all(pieces.map(async (piece) => (await piece.boundingBox()).x))
  await expect.poll(async () => (await lefts()).every((left, at, all) => at === 0 || left < all[at - 1])).toBe(true)
}

async function splitWord(glosa, pieces: string) {
  await glosa.page.keyboard.press('Alt+s')
  await glosa.dialog.getByLabel('Pieces').fill(pieces)
  await glosa.press('Enter')
  await expect(glosa.row).toBeFocused()
}

const RIGHT_TO_LEFT = [
  // The Latin first word must not decide the direction.
  { language: 'he', words: ['PDF', 'הוא', 'קובץ', 'בספרייה'], pieces: ['ב', 'ספרייה'] },
  { language: 'ar', words: ['قرأ', 'الولد', 'الكتاب', 'بسرعة'], pieces: ['ب', 'سرعة'] },
]

for (const { language, words, pieces } of RIGHT_TO_LEFT) {
  test(`${language} runs from right to left in the sentence, list, tree and concordance`, async ({ glosa, page }) => {
    await glosa.create({ language, tags: 'N V', chunks: 'NP', text: words.join(' ') })
    await glosa.addLayer('Tree')
    await expectRightToLeft(...(await glosa.row.locator('.cell').all()))
    await expect(page.locator('[role=cell][data-column=text]')).toHaveCSS('direction', 'rtl')

    await glosa.press('ArrowLeft')
    await glosa.typeTag('V')
    expect(await glosa.shown()).toContain(`${words[1]}/V`)
    await glosa.press('Home', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'n', 'Home', 'Alt+ArrowLeft')
    expect((await glosa.shown()).replace(/\/[NV]/g, '')).toBe(`[NP ${words.slice(0, 3).join(' ')}] ${words[3]}`)
    await expectRightToLeft(glosa.row.locator('[data-edge=start]'), glosa.row.locator('[data-edge=end]'))

    await glosa.press('End')
    await splitWord(glosa, pieces.join(' '))
    await expect(page.locator('.tree-form:not(:empty)')).toHaveText([...words.slice(0, 3), ...pieces])
    await expectRightToLeft(...(await page.locator('.tree-form:not(:empty)').all()))
    await glosa.press('End', 'ArrowRight', 'Alt+m')
    await expect(glosa.row.locator('.form')).toHaveText(words)

    await page.keyboard.press('ControlOrMeta+Shift+f')
    await page.getByLabel('Word', { exact: true }).fill(words[2])
    await page.keyboard.press('Enter')
    const line = page.getByRole('row').nth(1)
    await expectRightToLeft(...words.slice(1).map((word) => line.getByText(word)))
    await expect(line.getByText(words[0])).toHaveCSS('direction', 'rtl')
  })
}

const UNSPACED = [
  { language: 'zh', words: ['我们', '喜欢', '音乐', '。'] },
  { language: 'ja', words: ['私', 'は', '音楽', 'が', '好き', '。'] },
  { language: 'th', words: ['ฉัน', 'ชอบ', 'ดนตรี'] },
]

for (const { language, words } of UNSPACED) {
  test(`${language} is cut into words, and no edit adds a space to it`, async ({ glosa, page }) => {
    const text = words.join('')
    const listed = page.locator('[role=cell][data-column=text]')
    await glosa.create({ language, tags: 'N V', chunks: 'NP', text })
    await glosa.addLayer('Tree')
    await expect(glosa.row.locator('.form')).toHaveText(words)

    await glosa.press('Alt+m')
    await expect(glosa.row.locator('.form')).toHaveText([words[0] + words[1], ...words.slice(2)])
    await splitWord(glosa, `${words[0]} ${words[1]}`)
    await glosa.press('Home', 'ArrowRight', 'Alt+Enter')
    await expect(listed).toHaveText([words[0], words.slice(1).join('')])
    await glosa.press('PageUp', 'Alt+j')
    await expect(listed).toHaveText([text])
    await expect(listed).toHaveAttribute('lang', language)

    await glosa.press('Home', 'Shift+ArrowRight', 'Shift+ArrowRight', 'n')
    expect((await glosa.shown()).replace(/\/[NV]/g, '')).toContain(`[NP ${words[0]} ${words[1]}]`)
    await expect(page.locator('.tree-form:not(:empty)')).toHaveText(words)
    expect((await glosa.export('text', 'All')).trim()).toBe(text)

    await page.keyboard.press('ControlOrMeta+Shift+f')
    await page.getByLabel('Word', { exact: true }).fill(words[1])
    await page.keyboard.press('Enter')
    await expect(page.locator('.hit')).toHaveText(words[1])
  })
}
