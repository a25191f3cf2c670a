// The lemmas that AnCora, after MACO, gives to numbers and dates. Each function takes a token in lower case.

const MONTHS = 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre'.split(' ')
const WEEKDAYS = 'lunes martes miércoles jueves viernes sábado domingo'.split(' ')
const FILLERS = new Set('de del el la las a día mes año hora horas pasado próximo'.split(' '))
const UNKNOWN = '??'

/** `1.007,5` is `1007.5`, and `4,5%` is `4.5/100`. */
export function numberLemma(word: string): string | undefined {
  const [, whole, fraction, sign] = /^(\d{1,3}(?:\.\d{3})+|\d+)(?:,(\d+))?(%|[`'’])?$/.exec(word) ?? []
  return whole && whole.replaceAll('.', '') + (fraction ? `.${fraction}` : '') + (sign === '%' ? '/100' : '')
}

/** `lunes_3_de_mayo_de_1999` is `[lunes:03/05/1999:??.??]`: weekday, date and time, each as far as it is known. */
export function dateLemma(word: string): string | undefined {
  let [weekday, day, month, year, time] = [UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, `${UNKNOWN}.${UNKNOWN}`]
  const parts = word.split('_').filter((part) => part !== ',' && !FILLERS.has(part))
  for (const part of parts) {
    const monthNumber = MONTHS.indexOf(part.replace('seti', 'septi')) + 1
    const clock = /^([0-2]?\d)[.:,]([0-5]\d)$/.exec(part)
    const minute = /^m\.(\d{1,3})$/.exec(part)
    if (WEEKDAYS.includes(part)) weekday = part
    else if (monthNumber) month = String(monthNumber).padStart(2, '0')
    else if (/^[12]\.?\d{3}$|^\d{4}[-/]\d{2,4}$/.test(part)) year = part.replace('.', '')
    else if (clock) time = `${clock[1].padStart(2, '0')}.${clock[2]}`
    else if (minute) time = `${UNKNOWN}.${minute[1]}`
    else if (/^[0-3]?\d$/.test(part) && Number(part) <= 31 && word !== part) day = part.padStart(2, '0')
    else return undefined
  }
  return parts.length > 0 ? `[${weekday}:${day}/${month}/${year}:${time}]` : undefined
}
