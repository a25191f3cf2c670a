import { formatProbability } from '../../../../core/tasks/constituency/grammars/cyk'
import { currentLanguage } from '../../../lib/i18n/messages'

/** Formats a probability that is given as a natural logarithm. */
export function showProbability(logarithm: number, figures?: number): string {
  const written = formatProbability(logarithm, figures)
  return currentLanguage() === 'es' ? written.replace('.', ',') : written
}
