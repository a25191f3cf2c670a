// Dates, times and numbers of several words. Each function takes a sentence's words in lower case and gives the number
// of words that belong together from `start`, or 0.
import { wordSet } from './conventions'

const MONTHS = wordSet(
  'enero febrero marzo abril mayo junio julio agosto septiembre setiembre octubre noviembre diciembre',
)
const WEEKDAYS = wordSet('lunes martes miércoles jueves viernes sábado domingo')
const UNITS = wordSet('un uno una dos tres cuatro cinco seis siete ocho nueve')
const TENS = wordSet('treinta cuarenta cincuenta sesenta setenta ochenta noventa')
const NUMERAL =
  /^(?:diez|once|doce|trece|catorce|quince|dieci[sno].+|veinte|veinti.+|cien|(?:dos|tres|cuatro|seis|sete|ocho|nove)cient[oa]s|quinient[oa]s)$/
const DAY = /^(?:[0-3]?\d|1\.?º|primero)$/
const YEAR = /^[12]\.?\d{3}$/
const CENTURY = /^(?:x{1,2}(?:ix|iv|v?i{0,3})|ix|iv|vi{0,3}|i{1,3})$/

export function dateLength(words: readonly string[], start: number): number {
  const word = words[start]
  const next = words[start + 1] ?? ''
  if (word === 'siglo') return CENTURY.test(next) ? 2 : 0
  if (word === 'año') return YEAR.test(next) ? 2 : 0
  if (word === 'mes') return next === 'de' && MONTHS.has(words[start + 2]) ? 2 + monthLength(words, start + 2) : 0
  if (word === 'día' || WEEKDAYS.has(word)) return DAY.test(next) ? 1 + (dayLength(words, start + 1) || 1) : 0
  if (next === 'horas') return /^[0-2]?\d[.:][0-5]\d$/.test(word) ? 2 : 0
  return dayLength(words, start) || monthLength(words, start)
}

function dayLength(words: readonly string[], start: number): number {
  const month = words[start + 1] === 'de' && DAY.test(words[start]) ? monthLength(words, start + 2) : 0
  return month && 2 + month
}

function monthLength(words: readonly string[], start: number): number {
  if (!MONTHS.has(words[start])) return 0
  return (words[start + 1] === 'de' || words[start + 1] === 'del') && YEAR.test(words[start + 2] ?? '') ? 3 : 1
}

export function numberLength(words: readonly string[], start: number): number {
  const word = words[start]
  const length = words[start + 1] === 'y' && TENS.has(word) && UNITS.has(words[start + 2]) ? 3 : 1
  const [next, last] = [words[start + length], words[start + length + 1]]
  const percent = next === '%' ? 1 : next === 'por' && (last === 'ciento' || last === 'cien') ? 2 : 0
  const isNumber = percent > 0 && (/^\d/.test(word) || UNITS.has(word) || TENS.has(word) || NUMERAL.test(word))
  return isNumber ? length + percent : length
}
