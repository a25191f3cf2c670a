import type { FileLayout } from '../../../core/io/formats/format'
import { LANGUAGES_WITH_RULES, primaryCode } from '../../../core/io/tokenising/rules'
import { currentLanguage } from '../../lib/i18n/messages'
import { t } from './messages'

/** The name of a language that has rules of its own. */
export function rulesName(language: string): string | undefined {
  const code = primaryCode(language)
  if (!LANGUAGES_WITH_RULES.includes(code)) return undefined
  return new Intl.DisplayNames(currentLanguage(), { type: 'language' }).of(code)
}

export function describeSplitting({ language, choices, isLearned }: NonNullable<FileLayout['splitting']>): string {
  if (choices.spacesOnly) return t('bySpaces')
  const name = rulesName(language)
  const manner = primaryCode(language) !== 'es' ? '' : choices.spanish === 'ud' ? ' (UD)' : ' (AnCora)'
  const rules = name ? t('byLanguage', { language: name + manner }) : t('byGeneral')
  return isLearned ? t('andLearned', { rules }) : rules
}
