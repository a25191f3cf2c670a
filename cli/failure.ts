import { describeFault, InputError } from '../core/base/errors'

const SYSTEM_CAUSES = new Map([
  ['ENOENT', { en: 'no such file or folder', es: 'no existe el archivo o la carpeta' }],
  ['ENOTDIR', { en: 'no such file or folder', es: 'no existe el archivo o la carpeta' }],
  ['EISDIR', { en: 'this is a folder, not a file', es: 'es una carpeta, no un archivo' }],
  ['EACCES', { en: 'permission denied', es: 'permiso denegado' }],
  ['ENOSPC', { en: 'the disk is full', es: 'el disco está lleno' }],
])

/** Throws a failure to open, read or write a file as bad input that names the file. */
export function failOnFile(file: string, error: unknown): never {
  if (!(error instanceof Error) || !('syscall' in error) || !('code' in error)) throw error
  const cause = SYSTEM_CAUSES.get(String(error.code)) ?? { en: error.message, es: error.message }
  throw new InputError({ file, cause })
}

/** Runs `action`, and reports a system error as bad input that names `file`. */
export function withFileErrors<Result>(file: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    failOnFile(file, error)
  }
}

export function fail(file: string | undefined, en: string, es: string): never {
  throw new InputError({ file, cause: { en, es } })
}

/** What to print for an error: `FILE:LINE: cause` for each fault, and never a stack trace. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof InputError)) return `glosa: ${error instanceof Error ? error.message : String(error)}`
  return error.faults.map((fault) => (fault.file ? '' : 'glosa: ') + describeFault(fault)).join('\n')
}
