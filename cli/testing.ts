// Runs the CLI as a process, from a bundle of the current source, so that tests need no build.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { afterAll, beforeAll } from 'vitest'

export interface Run {
  readonly status: number | null
  readonly stdout: string
  readonly stderr: string
}

export interface TestCli {
  /** A scratch folder, laid out like `dist`, in which the commands run. */
  readonly folder: string
  readonly bundle: string
  run(args: readonly string[], input?: string | Uint8Array): Run
  /** Writes a file in the folder, and returns its name. */
  file(name: string, content: string | Uint8Array): string
}

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** Call it once, at the top of a test file. */
export function useCli(): TestCli {
  const folder = mkdtempSync(join(tmpdir(), 'glosa-'))
  const bundle = join(folder, 'cli', 'glosa.mjs')
  const file = (name: string, content: string | Uint8Array): string => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
    return name
  }
  beforeAll(async () => {
    await build({ input: fromRoot('cli/main.ts'), platform: 'node', output: { file: bundle, codeSplitting: false } })
    mkdirSync(join(folder, 'app'))
    symlinkSync(fromRoot('public/models'), join(folder, 'app', 'models'), 'junction')
  })
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return {
    folder,
    bundle,
    file,
    run(args, input = '') {
      const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: 1 << 28, timeout: 100_000 } as const
      const { status, stdout, stderr } = spawnSync(process.execPath, [bundle, ...args], options)
      return { status, stdout, stderr }
    },
  }
}
