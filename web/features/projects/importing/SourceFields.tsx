import './importing.css'
import { FileText, Folder, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, FileButton, IconButton } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { DropArea } from '../../../ui/files/DropArea'
import { filesInFolder } from '../../../ui/files/folders'
import { Faults } from './Faults'
import { t } from './messages'
import type { FileSummary } from './prepare.job'
import { Preview } from './Preview'
import { Splitting } from './Splitting'
import type { ImportState } from './use-import'

function summaryOf(readings: readonly FileSummary[]): string {
  if (readings.length === 0) return ''
  const sum = (key: 'sentences' | 'words' | 'faults'): number => readings.reduce((total, file) => total + file[key], 0)
  const counts = {
    files: readings.length > 1 ? readings.length : 0,
    sentences: sum('sentences'),
    words: sum('words'),
    faults: sum('faults'),
  }
  const keys = (['files', 'sentences', 'words', 'faults'] as const).filter((key) => counts[key] || key === 'sentences')
  return keys.map((key) => t(key, { count: counts[key] })).join(' · ')
}

/** What the user chose, with a folder's files as one item. */
function itemsOf(files: readonly File[]): Map<File | string, File[]> {
  const items = new Map<File | string, File[]>()
  for (const file of files) {
    const key = file.name.includes('/') ? file.name.split('/')[0] : file
    if (!items.get(key)?.push(file)) items.set(key, [file])
  }
  return items
}

/** The text and files to import, with what was found in them. */
export function SourceFields({ state }: { state: ImportState }): ReactNode {
  const { source, result: reading, isCurrent, task, change } = state
  const addFiles = (files: File[]): void => change({ files: [...source.files, ...files] })
  const hasText = source.text.trim() !== ''
  const counted = isCurrent ? (reading?.files ?? []) : []
  function summary(files: readonly File[]): string {
    const own = new Set(files)
    return summaryOf(counted.filter((file) => own.has(source.files[file.source - Number(hasText)])))
  }
  // Plain typed text has a preview only on request, since one would shift the layout at each keystroke.
  const isTyping =
    source.files.length === 0 && source.choices.size === 0 && reading?.files[0]?.findings?.format === 'text'
  return (
    <DropArea className="stack source-fields" onFiles={addFiles}>
      <TextField
        autoFocus
        rows={source.files.length > 0 ? 1 : 6}
        label={t('text')}
        placeholder={t('paste')}
        value={source.text}
        onChange={(text) => change({ text })}
      />
      <div className="row">
        <FileButton multiple onFiles={addFiles}>
          {t('choose')}
        </FileButton>
        <FileButton folder onFiles={(files) => addFiles(filesInFolder(files))}>
          {t('chooseFolder')}
        </FileButton>
        <span className="hint grow" role="status">
          {hasText ? summaryOf(counted.filter((file) => file.source === 0)) : state.isEmpty && t('accepted')}
        </span>
        {!isCurrent && reading && source.files.length > 0 && task.progress === undefined && (
          <Button look="link" onPress={state.readAgain}>
            {t('readAgain')}
          </Button>
        )}
      </div>
      {source.files.length > 0 && (
        <ul className="source-files">
          {[...itemsOf(source.files)].map(([item, files], index) => {
            const name = typeof item === 'string' ? item : item.name
            return (
              <li key={index}>
                {typeof item === 'string' ? <Folder aria-hidden /> : <FileText aria-hidden />}
                <span className="clipped">{name}</span>
                <span className="hint grow clipped">{summary(files)}</span>
                <IconButton
                  icon={X}
                  label={t('remove', { file: name })}
                  onPress={() => change({ files: source.files.filter((file) => !files.includes(file)) })}
                />
              </li>
            )
          })}
        </ul>
      )}
      {reading && <Faults state={state} reading={reading} />}
      {reading && !isTyping && <Preview state={state} reading={reading} />}
      {reading && <Splitting state={state} reading={reading} withSample={isTyping} />}
    </DropArea>
  )
}
