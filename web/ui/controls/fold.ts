import { normalised } from '../../../core/base/combining-marks'

/** Lower case without accents, so that typing "oracion" finds "Oración". */
export function foldCaseAndAccents(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : normalised(text, 'NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .toLowerCase()
}
