import type { ReactNode } from 'react'
import { defineMessages } from '../../lib/i18n/messages'
import { CheckField } from './fields'

const t = defineMessages('unseen-field', {
  include_one: [
    'Include {{count, number}} sentence accepted unseen',
    'Incluir {{count, number}} oración aceptada sin leer',
  ],
  include_other: [
    'Include {{count, number}} sentences accepted unseen',
    'Incluir {{count, number}} oraciones aceptadas sin leer',
  ],
  leftOut: ['What nobody has read is left out.', 'Se omite lo que nadie ha leído.'],
  included: ['What nobody has read can make scores too high.', 'Lo que nadie ha leído puede inflar los resultados.'],
})

interface Props {
  readonly count: number
  readonly value: boolean
  onChange(value: boolean): void
}

/** Says how many sentences a score leaves out because they were accepted unseen, and lets the user include them. */
export function UnseenField({ count, value, onChange }: Props): ReactNode {
  if (count === 0) return null
  const hint = t(value ? 'included' : 'leftOut')
  return <CheckField label={t('include', { count })} hint={hint} value={value} onChange={onChange} />
}
