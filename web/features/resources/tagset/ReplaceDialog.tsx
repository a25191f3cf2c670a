import { type ReactNode, useMemo, useState } from 'react'
import { omit } from '../../../../core/corpus/revise'
import { LABEL_LISTS, type Tagset } from '../../../../core/corpus/tagset'
import { replaceTagset } from '../../../../core/corpus/tagset-edits'
import { closeDialog } from '../../../lib/dialog'
import { changeProject, useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { RadioField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { useCorpusVersions } from '../use-corpus-versions'
import { t } from './messages'

/** Where a project's `settings` keep a tagset's text that is not in use yet. */
export const DRAFT = 'tagsetDraft'
const MOST_NAMED = 20

export interface TagsetOption {
  readonly title: string
  readonly tagset: Tagset
}

/** Puts another tagset in place of the project's. No annotation is lost. */
export function ReplaceDialog({ offers }: { offers: readonly TagsetOption[] }): ReactNode {
  const { tagset, settings = {} } = useProject()
  const { corpus, error } = useCorpusVersions()
  const sentences = useMemo(() => (corpus ? [corpus.sentences, ...corpus.others.values()].flat() : []), [corpus])
  const [chosen, setChosen] = useState(0)
  const offered = offers[chosen].tagset
  const next = useMemo(() => replaceTagset(tagset, offered, sentences), [tagset, offered, sentences])
  const kept = LABEL_LISTS.flatMap((list) => next[list].slice(offered[list].length).map(({ name }) => name))
  const run = (): void => {
    changeProject(t.both('edited'), { tagset: next, settings: omit(settings, DRAFT) })
    closeDialog()
  }
  return (
    <Dialog
      title={offers.length > 1 ? t('builtInTitle') : offers[0].title}
      action={{ title: t('use'), disabled: !corpus, run }}
    >
      {offers.length > 1 && (
        <RadioField
          label={t('tagset')}
          hideLabel
          value={String(chosen)}
          choices={offers.map(({ title }, index) => ({ value: String(index), title }))}
          onChange={(index) => setChosen(Number(index))}
        />
      )}
      {kept.length > 0 && (
        <Message kind="warning">
          {t('kept', { names: kept.slice(0, MOST_NAMED).join(' ') + (kept.length > MOST_NAMED ? ' …' : '') })}
        </Message>
      )}
      {error && <Message kind="error">{error}</Message>}
      <p className="hint">{t('follows')}</p>
    </Dialog>
  )
}
