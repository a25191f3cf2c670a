import type { ReactNode } from 'react'
import type { Bilingual } from '../../../../core/base/errors'
import { TextField } from '../../../ui/controls/fields'
import { t } from './messages'

export const NO_MEANING: Bilingual = { en: '', es: '' }

export function MeaningFields({ value, onChange }: { value: Bilingual; onChange(value: Bilingual): void }): ReactNode {
  return (
    <div className="columns">
      <TextField label={t('inEnglish')} value={value.en} onChange={(en) => onChange({ ...value, en })} />
      <TextField label={t('inSpanish')} value={value.es} onChange={(es) => onChange({ ...value, es })} />
    </div>
  )
}
