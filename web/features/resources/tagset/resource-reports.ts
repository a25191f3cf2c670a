import type { ResourceReport } from '../../../../core/pipeline/relabelling/resources'
import { t } from './messages'

const MOST_LINES = 12

const KINDS = [
  'grammar',
  'chunk-rules',
  'constraints',
  'mps',
  'pcfg',
  'tag-dictionary',
  'class-tags',
  'dictionary',
  'inflection',
  'two-level',
] as const

export function titleOf({ kind }: ResourceReport): string {
  const known = KINDS.find((other) => other === kind)
  return known ? t(known) : kind
}

/** For each resource that has any, the lines to correct by hand: "Chunk grammar: lines 2, 7". */
export function linesToCorrect(reports: readonly ResourceReport[]): string[] {
  return reports.flatMap((report) => {
    const { unsafe } = report
    const lines = unsafe.slice(0, MOST_LINES).join(', ') + (unsafe.length > MOST_LINES ? '…' : '')
    return unsafe.length > 0 ? t('lines', { count: unsafe.length, title: titleOf(report), lines }) : []
  })
}
