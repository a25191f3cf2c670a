import { type Bilingual, InputError } from '../base/errors'
import type { OptionValue } from '../corpus/project'
import type { Method, OptionDefinition, Trained } from './method'

export type Options = Readonly<Record<string, OptionValue>>

/** What an option accepts, to follow "must be". */
export function describeValues({
  default: defaultValue,
  choices,
  open,
  min,
  max,
  integer,
}: OptionDefinition): Bilingual {
  if (typeof defaultValue === 'boolean') return { en: 'true or false', es: 'true o false' }
  if (typeof defaultValue === 'string') {
    if (!choices || open) return { en: 'text', es: 'un texto' }
    return { en: `one of ${choices.join(', ')}`, es: `uno de estos valores: ${choices.join(', ')}` }
  }
  const [en, es] = integer ? ['a whole number', 'un número entero'] : ['a number', 'un número']
  if (min !== undefined && max !== undefined)
    return { en: `${en} from ${min} to ${max}`, es: `${es} entre ${min} y ${max}` }
  if (min !== undefined) return { en: `${en} of at least ${min}`, es: `${es} no menor que ${min}` }
  return max === undefined ? { en, es } : { en: `${en} of at most ${max}`, es: `${es} no mayor que ${max}` }
}

/** The value in the option's type, which may be given as text, or nothing if it is not valid. */
function parse(option: OptionDefinition, value: OptionValue): OptionValue | undefined {
  const text = String(value)
  if (typeof option.default === 'boolean') return text === 'true' ? true : text === 'false' ? false : undefined
  if (typeof option.default === 'string')
    return option.open || (option.choices?.includes(text) ?? true) ? text : undefined
  const { min = -Infinity, max = Infinity, integer } = option
  const number = text.trim() ? Number(text) : NaN
  return Number.isFinite(number) && number >= min && number <= max && (!integer || Number.isInteger(number))
    ? number
    : undefined
}

/** The given options in their proper types, with every default filled in. */
export function checkOptions(method: Pick<Method<Trained>, 'name' | 'options'>, given: Options = {}): Options {
  const checked = new Map(method.options.map((option) => [option.name, option.default]))
  for (const [name, value] of Object.entries(given)) {
    const option = method.options.find((other) => other.name === name)
    if (!option) {
      const valid = [...checked.keys()].join(', ')
      const en = `${method.name} has no option “${name}”; ${valid ? `its options are ${valid}` : 'it takes none'}`
      const es = `${method.name} no tiene la opción «${name}»; ${valid ? `sus opciones son ${valid}` : 'no admite ninguna'}`
      throw new InputError({ cause: { en, es } })
    }
    const parsed = parse(option, value)
    if (parsed === undefined) {
      const { en, es } = describeValues(option)
      throw new InputError({
        cause: { en: `${name} must be ${en}, not “${value}”`, es: `${name} debe ser ${es}, no «${value}»` },
      })
    }
    checked.set(name, parsed)
  }
  return Object.fromEntries(checked)
}
