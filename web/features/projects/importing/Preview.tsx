import { type ReactNode, useState } from 'react'
import type { TagColumn } from '../../../../core/io/formats/format'
import { FORMATS } from '../../../../core/io/formats/registry'
import { say } from '../../../lib/i18n/messages'
import { Button } from '../../../ui/controls/Button'
import { type FieldChoice, SelectField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { ColumnRoles } from './ColumnRoles'
import type { FileOptions } from './file-options'
import { t } from './messages'
import type { ReadResult } from './prepare.job'
import { SampleSentence } from './SampleSentence'
import type { ImportState } from './use-import'

const READABLE = FORMATS.filter(({ read, variantOf }) => read && !variantOf)
const ENCODINGS =
  'UTF-8 UTF-16LE UTF-16BE Windows-1252 ISO-8859-15 Macintosh Windows-1250 ISO-8859-2 Windows-1251 KOI8-R Windows-1253 Windows-1254 Windows-1255 Windows-1256 Windows-1257 Windows-1258 GB18030 Big5 Shift_JIS EUC-JP EUC-KR'

function encodingChoices(found: string): FieldChoice<string>[] {
  const choices = ENCODINGS.split(' ').map((title) => ({ value: title.toLowerCase(), title }))
  return choices.some(({ value }) => value === found) ? choices : [...choices, { value: found, title: found }]
}

const listed = (names: readonly string[]): string => names.slice(0, 5).join(', ') + (names.length > 5 ? '…' : '')

/** A sample of one file, with fields to override its detected format, encoding and columns. */
export function Preview({
  state,
  reading: { files, skipped },
}: {
  state: ImportState
  reading: ReadResult
}): ReactNode {
  const [shownName, setShownName] = useState<string>()
  const opened = files.filter(({ findings }) => findings)
  const file = opened.find(({ name }) => name === shownName) ?? opened[0]
  const skippedNote = skipped.length > 0 && <Message>{t('skipped', { files: listed(skipped) })}</Message>
  if (!file?.findings) return skippedNote
  const { name, findings, shown } = file
  const all = state.source.choices
  const own = all.get(name) ?? all.get('') ?? {}
  const choose = (changes: FileOptions): void =>
    state.change({ choices: new Map(all).set(name, { ...own, ...changes }) })
  // A refused file has no format, so that any can be chosen for it, plain text too.
  const isRefused = findings.stopped && findings.format === 'text' && shown.length === 0
  const format = own.format ?? (isRefused ? '' : findings.format)
  const isPacked = FORMATS.some((other) => other.unpack && name.toLowerCase().endsWith(`.${other.extensions[0]}`))
  const guessed = opened.filter((other) => other.findings?.encodingIsGuessed).map((other) => other.name)
  const remarks = new Set(opened.flatMap((other) => other.findings?.remarks.map(say) ?? []))
  return (
    <>
      <section className="stack import-preview" aria-label={t('preview')} aria-busy={!state.isCurrent}>
        {opened.length > 1 && (
          <div className="row preview-file">
            <SelectField
              label={t('previewOf')}
              value={name}
              choices={opened.map((other) => ({
                value: other.name,
                title: other.faults ? `${other.name} (${t('faults', { count: other.faults })})` : other.name,
              }))}
              onChange={setShownName}
            />
            <Button isDisabled={!all.has(name)} onPress={() => state.change({ choices: new Map([['', own]]) })}>
              {t('forAll')}
            </Button>
          </div>
        )}
        <div className="preview-choices">
          <SelectField
            label={t('format')}
            value={format}
            choices={[
              ...(format ? [] : [{ value: '', title: t('noFormat') }]),
              ...READABLE.filter((other) => !other.unpack || isPacked || other.name === format).map((other) => ({
                value: other.name,
                title: say(other.title),
              })),
            ]}
            onChange={(chosen) => choose({ format: chosen, roles: undefined })}
          />
          {!isPacked && (
            <SelectField
              label={t('encoding')}
              value={own.encoding ?? findings.encoding}
              choices={encodingChoices(findings.encoding)}
              onChange={(encoding) => choose({ encoding })}
            />
          )}
          {findings.column && (
            <SelectField<TagColumn>
              label={t('column')}
              value={own.column ?? findings.column}
              choices={[
                { value: 'upos', title: 'UPOS' },
                { value: 'xpos', title: 'XPOS' },
              ]}
              onChange={(column) => choose({ column })}
            />
          )}
        </div>
        {findings.table && (
          <ColumnRoles table={findings.table} chosen={own.roles} onChange={(roles) => choose({ roles })} />
        )}
        {shown.slice(0, findings.table ? 1 : undefined).map((sentence) => (
          <SampleSentence key={sentence.id} sentence={sentence} />
        ))}
      </section>
      {guessed.length > 0 && <Message kind="warning">{t('guessedEncoding', { files: listed(guessed) })}</Message>}
      {remarks.size > 0 && (
        <Message>
          {[...remarks]
            .slice(0, 5)
            .map((remark) => `${remark[0].toUpperCase()}${remark.slice(1)}.`)
            .join('\n')}
        </Message>
      )}
      {skippedNote}
    </>
  )
}
