import { type ReactNode, useState } from 'react'
import type { Bilingual } from '../../../../core/base/errors'
import type { AttributeValue } from '../../../../core/corpus/tagset'
import { flawOfCode } from '../../../../core/corpus/tagsets/text'
import { say } from '../../../lib/i18n/messages'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { SelectField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { meaningOf } from './change-tagset'
import { MeaningFields, NO_MEANING } from './MeaningFields'
import { t } from './messages'

interface Props {
  readonly title: string
  readonly code?: string
  readonly meaning?: Bilingual
  /** The codes that are taken. Without them there is no code to edit, as for an attribute. */
  readonly others?: readonly AttributeValue[]
  /** The length of the short tag. For categories only. */
  readonly shortLength?: number
  onSave(value: AttributeValue, shortLength: number): void
  onDelete?(): void
}

const LENGTHS = ['1', '2', '3', '4', '5', '6', '7', '8']

/** Edits a category, an attribute or a value. */
export function PositionDialog({ title, others, onSave, onDelete, ...initial }: Props): ReactNode {
  const [code, setCode] = useState(initial.code ?? '')
  const [typed, setTyped] = useState(initial.meaning ?? NO_MEANING)
  const [shortLength, setShortLength] = useState(initial.shortLength ?? 0)
  const meaning = meaningOf(typed)
  const flaw = others && flawOfCode(code, others)
  return (
    <Dialog
      title={title}
      action={{
        title: t('save'),
        disabled: !meaning || !!flaw,
        run: () => meaning && onSave({ code, meaning }, shortLength),
      }}
      footer={onDelete && <Button onPress={onDelete}>{t('delete')}</Button>}
    >
      {others && (
        <div className="columns">
          <TextField
            autoFocus
            label={t('code')}
            value={code}
            onChange={(text) => setCode(text.slice(-1).toUpperCase())}
          />
          {shortLength > 0 && (
            <SelectField
              label={t('shortLength')}
              value={String(shortLength)}
              choices={LENGTHS.map((value) => ({ value, title: value }))}
              onChange={(length) => setShortLength(Number(length))}
            />
          )}
        </div>
      )}
      <MeaningFields value={typed} onChange={setTyped} />
      {flaw && code && <Message kind="error">{say(flaw)}</Message>}
      {initial.meaning && <p className="hint">{t('corpusStays')}</p>}
    </Dialog>
  )
}
