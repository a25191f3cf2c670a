import { InputError } from '../../../core/base/errors'
import { defineMessages } from './messages'

const t = defineMessages('language-code', {
  bad: [
    '“{{code}}” is not a language code. Leave it empty if there is none.',
    '«{{code}}» no es un código de idioma. Déjalo vacío si no lo hay.',
  ],
})

/** The BCP 47 code as it is stored, `und` for none. Throws an InputError for anything else. */
export function languageCode(typed: string): string {
  try {
    return Intl.getCanonicalLocales(typed.trim() || 'und')[0]
  } catch {
    throw new InputError({ cause: t.both('bad', { code: typed }) })
  }
}
