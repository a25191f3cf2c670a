import { describeFault, InputError } from '../../../core/base/errors'
import { currentLanguage } from './messages'

/** What went wrong, as lines for the user. */
export function describeError(error: unknown): string {
  if (error instanceof InputError)
    return error.faults.map((fault) => describeFault(fault, currentLanguage())).join('\n')
  return error instanceof Error ? error.message : String(error)
}
