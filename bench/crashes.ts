// Kills the browser at random moments while it edits and imports, and checks what the next start finds. The browser
// tests run a few rounds of this, and the benchmark twenty.
import { rmSync } from 'node:fs'
import type { BrowserContext, Page } from '@playwright/test'
import type { Random } from '../core/base/random'
import { browserProcesses, launchBrowser } from './browser'

export interface Crash {
  readonly during: 'editing' | 'import'
  /** Whether the page said "Saving…" when it last reported. */
  readonly whileSaving: boolean
  readonly fault?: string
}

interface Counts {
  readonly approved: number
  readonly total: number
}

/** Enough to be stored as blocks. */
const IMPORTED = 1500
const FIRST_SENTENCES = 300
const LONGEST_EDITING_MS = 1500

const countsIn = (progress: string): Counts => {
  const [approved, total] = progress.replaceAll(',', '').match(/\d+/g)?.map(Number) ?? []
  return { approved, total }
}

async function chooseCorpus(page: Page, sentences: number): Promise<void> {
  const lines = Array.from({ length: sentences }, (_, index) => `the/D owl${index}/N hunts/V a/D mouse/N\n`)
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Choose files' }).click()
  await (await chooser).setFiles({ name: 'owls.pos', mimeType: 'text/plain', buffer: Buffer.from(lines.join('')) })
  await page.getByRole('radio', { name: 'Only a suggestion' }).check()
}

async function kill(context: BrowserContext, processes: readonly number[]): Promise<void> {
  const closed = new Promise((done) => context.once('close', done))
  for (const id of processes) {
    try {
      process.kill(id, 'SIGKILL')
    } catch {
      // It had already ended with its parent.
    }
  }
  await closed
}

/** Hears of each change to the save status or the progress. The progress is drawn after the edit that it counts. */
async function watch(page: Page, hear: (counts: Counts, saved: boolean) => void): Promise<void> {
  await page.exposeFunction('hear', (progress: string, status: string) => hear(countsIn(progress), status === 'Saved'))
  await page.evaluate(`{
    const text = (id) => document.querySelector('[data-testid=' + id + ']').textContent
    new MutationObserver(() => hear(text('progress'), text('save-status')))
      .observe(document.body, { subtree: true, characterData: true, childList: true })
  }`)
}

async function approveUntilKilled(page: Page): Promise<void> {
  for (;;) {
    await page.waitForSelector('.word-row[aria-busy=false]')
    await page.keyboard.press('Enter')
  }
}

function faultIn(found: Counts, saved: Counts, before: Counts, during: Crash['during']): string | undefined {
  if (found.approved < saved.approved) return `${saved.approved} approvals were saved, but ${found.approved} remain`
  if (found.total < saved.total) return `${saved.total} sentences were saved, but ${found.total} remain`
  const added = found.total - before.total
  if (added !== 0 && (during !== 'import' || added !== IMPORTED)) return `${added} of ${IMPORTED} sentences came in`
}

export async function* crashRepeatedly(
  address: string,
  profile: string,
  rounds: number,
  random: Random,
): AsyncGenerator<Crash> {
  rmSync(profile, { recursive: true, force: true })
  let context = await launchBrowser(profile)
  try {
    let [page] = context.pages()
    const read = async (): Promise<Counts> => {
      await page.waitForSelector('.word-row[aria-busy=false]')
      return countsIn(await page.getByTestId('progress').innerText())
    }
    await page.goto(address)
    await page.getByRole('button', { name: 'Start with your own text' }).click()
    await page.getByRole('radio', { name: 'None' }).check()
    await chooseCorpus(page, FIRST_SENTENCES)
    await page.getByRole('button', { name: 'Create project' }).click()
    let before = await read()
    const project = page.url()

    for (let round = 0; round < rounds; round++) {
      const during = round % 2 ? 'import' : 'editing'
      let [saved, whileSaving] = [before, false]
      await watch(page, (counts, isSaved) => {
        whileSaving = !isSaved
        if (isSaved) saved = counts
      })
      if (during === 'import') {
        await page.keyboard.press('ControlOrMeta+o')
        await chooseCorpus(page, IMPORTED)
        await page.getByRole('button', { name: 'Add', exact: true }).click({ trial: true })
      }
      const processes = (await browserProcesses(context)).map(({ id }) => id)
      const work =
        during === 'import' ? page.getByRole('button', { name: 'Add', exact: true }).click() : approveUntilKilled(page)
      const working = work.catch(() => undefined)
      // The clock starts with the first write. Most kills come early, while one is under way.
      const deadline = Date.now() + 60_000
      while (!whileSaving && saved.approved === before.approved && saved.total === before.total) {
        if (Date.now() > deadline) throw new Error('Nothing was written')
        await new Promise((later) => setTimeout(later, 2))
      }
      await new Promise((later) =>
        setTimeout(later, (during === 'import' ? random.next() ** 2 / 2 : random.next()) * LONGEST_EDITING_MS),
      )
      await kill(context, processes)
      await working

      context = await launchBrowser(profile)
      ;[page] = context.pages()
      await page.goto(project)
      const found = await read()
      yield { during, whileSaving, fault: faultIn(found, saved, before, during) }
      before = found
    }
  } finally {
    await context.close()
  }
}
