import { currentLanguage, currentLocale } from './messages'

const formats = new Map<string, Intl.NumberFormat>()

function format(value: number, style: 'decimal' | 'percent', digits: number): string {
  const key = `${currentLanguage()} ${style} ${digits}`
  const known =
    formats.get(key) ??
    new Intl.NumberFormat(currentLanguage(), { style, minimumFractionDigits: digits, maximumFractionDigits: digits })
  formats.set(key, known)
  return known.format(value)
}

export function formatNumber(value: number, digits = 0): string {
  return format(value, 'decimal', digits)
}

export function formatPercent(fraction: number, digits = 0): string {
  return format(fraction, 'percent', digits)
}

export function formatTime(time: number): string {
  return new Date(time).toLocaleString(currentLocale(), { dateStyle: 'medium', timeStyle: 'short' })
}
