import type { ReactNode } from 'react'
import { type EditLosses, LOSSES } from '../../core/corpus/losses'
import { currentLocale, defineMessages } from '../lib/i18n/messages'
import { formatNumber } from '../lib/i18n/numbers'
import { Message } from '../ui/controls/Message'

const t = defineMessages('losses', {
  drops: ['This change also removes {{list}}.', 'Este cambio también elimina {{list}}.'],
  fullTags_one: ['{{number}} full tag', '{{number}} etiqueta completa'],
  fullTags_other: ['{{number}} full tags', '{{number}} etiquetas completas'],
  lemmas_one: ['{{number}} lemma', '{{number}} lema'],
  lemmas_other: ['{{number}} lemmas', '{{number}} lemas'],
  spans_one: ['{{number}} overlapping span', '{{number}} tramo que se solapa'],
  spans_other: ['{{number}} overlapping spans', '{{number}} tramos que se solapan'],
  phrases_one: ['{{number}} crossing phrase', '{{number}} constituyente que se cruza'],
  phrases_other: ['{{number}} crossing phrases', '{{number}} constituyentes que se cruzan'],
  functionTags_one: ['{{number}} function tag', '{{number}} etiqueta de función'],
  functionTags_other: ['{{number}} function tags', '{{number}} etiquetas de función'],
  approvals_one: ['{{number}} approval', '{{number}} aprobación'],
  approvals_other: ['{{number}} approvals', '{{number}} aprobaciones'],
})

/** Says what else a change will drop, if anything. */
export function LossWarning({ losses }: { losses: EditLosses }): ReactNode {
  const parts = LOSSES.flatMap((kind) => {
    const count = losses[kind]
    return count ? t(kind, { count, number: formatNumber(count) }) : []
  })
  if (parts.length === 0) return null
  return <Message kind="warning">{t('drops', { list: new Intl.ListFormat(currentLocale()).format(parts) })}</Message>
}
