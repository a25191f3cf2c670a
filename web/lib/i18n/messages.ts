import i18next from 'i18next'
import type { Bilingual } from '../../../core/base/errors'
import { usePreferences } from '../preferences'

void i18next.init({ resources: {}, initAsync: false, showSupportNotice: false, interpolation: { escapeValue: false } })

type Values = Readonly<Record<string, string | number>>
type WithoutPlural<Key> = Key extends `${infer Base}_${'one' | 'other'}` ? Base : Key

export interface Messages<Key> {
  /** The message in the language of the interface. The app is drawn afresh when that changes. */
  (key: Key, values?: Values): string
  /** The message in both languages, for records that outlive a change of language. */
  both(key: Key, values?: Values): Bilingual
}

/** Declares a folder's messages as `[English, Spanish]` pairs, so that neither language can fall behind. */
export function defineMessages<Key extends string>(
  namespace: string,
  pairs: Record<Key, readonly [english: string, spanish: string]>,
): Messages<WithoutPlural<Key>> {
  for (const [key, [english, spanish]] of Object.entries<readonly [string, string]>(pairs)) {
    i18next.addResource('en', namespace, key, english, { silent: true })
    i18next.addResource('es', namespace, key, spanish, { silent: true })
    // Spanish has a plural form of its own for round millions.
    if (key.endsWith('_other')) i18next.addResource('es', namespace, key.replace(/other$/, 'many'), spanish)
  }
  // Most messages have no values, and are asked for at every keystroke.
  const translate = (lng: string, key: string, values?: Values): string =>
    !values && key in pairs
      ? pairs[key as Key][lng === 'es' ? 1 : 0]
      : i18next.t(key, { lng, ns: namespace, replace: values, count: values?.count as number | undefined })
  return Object.assign((key: string, values?: Values) => translate(currentLanguage(), key, values), {
    both: (key: string, values?: Values) => ({ en: translate('en', key, values), es: translate('es', key, values) }),
  })
}

export function currentLanguage(): keyof Bilingual {
  return usePreferences.getState().language
}

export function say(text: Bilingual): string {
  return text[currentLanguage()]
}

/** For dates and lists: the browser's own variety of the interface's language, if it has one. */
export function currentLocale(): string {
  const language = currentLanguage()
  return navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? (language === 'en' ? 'en-GB' : 'es')
}
