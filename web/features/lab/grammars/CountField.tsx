import type { ReactNode } from 'react'
import { TextField } from '../../../ui/controls/fields'
import { t } from './messages'

interface Props {
  readonly label: string
  readonly most: number
  readonly value: string
  onChange(value: string): void
}

export function isCount(value: string, most: number): boolean {
  return /^[1-9]\d*$/.test(value) && Number(value) <= most
}

export function CountField({ most, ...field }: Props): ReactNode {
  return <TextField {...field} type="number" hint={!isCount(field.value, most) && t('badCount', { most })} />
}
