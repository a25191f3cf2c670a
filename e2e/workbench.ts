// Drives the workbench as a linguist would, by keyboard and pointer.
import { readFile } from 'node:fs/promises'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Page, test as base } from '@playwright/test'

export const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
})

export class Workbench {
  constructor(readonly page: Page) {}

  get row() {
    return this.page.locator('.word-row')
  }

  get dialog() {
    return this.page.getByRole('dialog')
  }

  async openNewProject() {
    await this.page.goto('./')
    await this.page.getByRole('button', { name: 'Start with your own text' }).click()
  }

  async chooseFiles(files, button = 'Choose files…') {
    const chooser = this.page.waitForEvent('filechooser')
    await this.page.getByRole('button', { name: button }).click()
    await (await chooser).setFiles(files)
  }

  /** With no `starter`, the project starts from nothing, which loads fastest. A `preset` is a key of `PRESETS`. */
  async create({
    name = 'Test',
    text = '',
    files = [],
    starter = '',
    preset = '',
    language = '',
    tagset = '',
    tags = '',
    chunks = '',
    gold = true,
  }) {
    await this.openNewProject()
    await this.dialog.getByLabel('Name', { exact: true }).fill(name)
    await this.dialog.getByRole('radio', { name: starter || 'None' }).check()
    if (preset) await this.dialog.getByLabel('Layers', { exact: true }).selectOption(preset)
    if (language) await this.dialog.getByLabel('Language').fill(language)
    if (tagset || tags) await this.dialog.getByLabel('Tagset').selectOption(tagset)
    if (tags) await this.dialog.getByRole('textbox', { name: 'Tags', exact: true }).fill(tags)
    if (chunks) await this.dialog.getByLabel('Chunk labels').fill(chunks)
    if (text) await this.dialog.getByLabel('Text', { exact: true }).fill(text)
    if (files.length > 0) await this.chooseFiles(files)
    if (!gold) await this.dialog.getByRole('radio', { name: 'Only a suggestion' }).check()
    await this.dialog.getByRole('button', { name: 'Create project' }).click()
    if (text || files.length > 0) await this.settled()
    else await expect(this.page.getByTestId('save-status')).toBeVisible()
  }

  /** Adds a ready-made layer in Settings, and comes back to the sentence. */
  async addLayer(title: string) {
    await this.command('Settings and layers')
    await this.page.getByRole('button', { name: 'Add a layer…' }).click()
    await this.dialog.getByRole('radio', { name: title, exact: true }).check()
    await this.dialog.getByRole('button', { name: 'Add', exact: true }).click()
    await this.showScreen('Annotate')
    await this.settled()
  }

  /** Waits until the model has answered for the open sentence, and the panel beside it has caught up. */
  async settled() {
    await expect(this.page.locator('.annotate:not(:has(.word-panel[aria-busy=true])) .word-row')).toHaveAttribute(
      'aria-busy',
      'false',
    )
  }

  async saved() {
    await expect(this.page.getByTestId('save-status')).toHaveText(/^(Saved|Guardado)$/)
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key)
      await this.settled()
    }
  }

  /** Moves to a word of the open sentence with the arrows. */
  async goToWord(form: string) {
    const index = (await this.row.locator('.form').allTextContents()).indexOf(form)
    expect(index, `“${form}” is in the sentence`).toBeGreaterThanOrEqual(0)
    await this.press('Home', ...Array(index).fill('ArrowRight'))
  }

  /** Types the start of a tag or of its meaning, and takes the first match. */
  async typeTag(typed: string) {
    await this.page.keyboard.type(typed)
    await this.press('Enter')
  }

  /** Runs a command from the palette. */
  async command(title: string) {
    await this.page.keyboard.press('ControlOrMeta+k')
    await this.dialog.getByRole('combobox').fill(title)
    await expect(this.dialog.getByRole('option').first()).toContainText(title)
    await this.page.keyboard.press('Enter')
    await expect(this.page.locator('.palette')).toBeHidden()
  }

  /** Opens a screen, and then one of its pages. */
  async showScreen(...titles: string[]) {
    for (const name of titles) await this.page.getByRole('navigation').getByRole('link', { name, exact: true }).click()
  }

  /** The open sentence as it is drawn: `[NP the/DT cat/NN] sat/VBD`. */
  async shown() {
    await this.settled()
    return this.row.evaluate((row) =>
      [...row.querySelectorAll('.cell')]
        .map((cell) => {
          const text = (selector) => cell.querySelector(selector).textContent
          const opening = cell.querySelector('[data-edge=start]') ? `[${text('.chunk-label')} ` : ''
          return `${opening}${text('.form')}/${text('.tag')}${cell.querySelector('[data-edge=end]') ? ']' : ''}`
        })
        .join(' '),
    )
  }

  /** The bytes of the file that the action downloads. */
  async download(action: () => Promise<unknown>) {
    const downloading = this.page.waitForEvent('download')
    await action()
    return readFile(await (await downloading).path())
  }

  async export(format: string, scope: 'Approved' | 'All' = 'Approved') {
    await this.page.keyboard.press('ControlOrMeta+e')
    await this.dialog.getByLabel('Format', { exact: true }).selectOption(format)
    await this.dialog.getByRole('radio', { name: new RegExp(`^${scope}`) }).check()
    const bytes = await this.download(() => this.dialog.getByRole('button', { name: 'Export', exact: true }).click())
    await expect(this.dialog).toBeHidden()
    return bytes.toString()
  }

  async reload() {
    await this.saved()
    await this.page.reload()
    await this.settled()
  }

  async expectAccessible() {
    // The newer mode serves pages with frames, and opens a second page for each check.
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ['violations'] })
    const { violations } = await axe.analyze()
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([])
  }
}

/** Any error that reaches the page fails the test, and so does any request that leaves the origin or is refused. */
export const test = base.extend<{ glosa: Workbench }>({
  glosa: async ({ page, context, baseURL }, use) => {
    const errors = []
    const { origin } = new URL(baseURL)
    context.on('request', (request) => {
      if (!request.url().startsWith('data:') && new URL(request.url()).origin !== origin) errors.push(request.url())
    })
    page.on('console', (message) => {
      // Typing over selected text makes Chromium itself try a style, from no line of any file.
      const isBrowsers = message.text().startsWith('Applying inline style') && message.location().url === page.url()
      if (/Content.Security.Policy/.test(message.text()) && !(isBrowsers && !message.location().lineNumber))
        errors.push(message.text())
    })
    page.on('pageerror', (error) => errors.push(error.message))
    await use(new Workbench(page))
    expect(errors).toEqual([])
  },
})

export { expect }
