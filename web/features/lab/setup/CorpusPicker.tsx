import './lab.css'
import { X } from 'lucide-react'
import { type ReactNode, useId } from 'react'
import { type LayerId, layerTitle } from '../../../../core/corpus/layers/layer'
import { findLayer } from '../../../../core/corpus/layers/project-layers'
import type { TagColumn } from '../../../../core/io/formats/format'
import { say } from '../../../lib/i18n/messages'
import { useTask } from '../../../lib/workers/use-task'
import { FileButton, IconButton } from '../../../ui/controls/Button'
import { SelectField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { UnseenField } from '../../../ui/controls/UnseenField'
import { DropArea } from '../../../ui/files/DropArea'
import {
  addLabCorpus,
  chooseCorpus,
  closeCorpus,
  includeUnseen,
  type LabCorpus,
  readLabFiles,
  useLabCorpora,
} from './corpora'
import { t } from './corpus-messages'

function requirementOf(id: LayerId, setup: LabCorpus['setup']): string {
  if (id === 'tags' || id === 'chunks' || id === 'tree') return t(id)
  return t('layer', { name: say(layerTitle(findLayer(setup, id) ?? { id })) })
}

function summaryOf({ sentences, words, skipped, layer, opened, unseen, setup }: LabCorpus): string {
  if (sentences.length === 0 && unseen > 0) return t('onlyUnseen')
  if (sentences.length === 0) return layer ? t('none', { layer: requirementOf(layer, setup) }) : t('noText')
  const size = `${t('sentences', { count: sentences.length })}, ${t('words', { count: words })}.`
  const left = layer && skipped > 0 && t('skipped', { layer: requirementOf(layer, setup), count: skipped })
  return [size, left, opened && t('outside')].filter(Boolean).join(' ')
}

/** Chooses the project's sentences, or files opened for the lab alone: `<CorpusPicker corpus={useLabCorpus('tags')} />`. */
export function CorpusPicker({ corpus, label = t('corpus') }: { corpus: LabCorpus; label?: string }): ReactNode {
  const { slot, opened } = corpus
  const corpora = useLabCorpora((state) => state.corpora)
  const task = useTask()
  const id = useId()
  const open = async (files: readonly File[], column?: TagColumn): Promise<void> => {
    const read = await task.start((controls) => readLabFiles(files, controls, column))
    if (!read) return
    const kept = column && opened ? { ...read, id: opened.id } : read
    addLabCorpus(kept)
    chooseCorpus(slot, kept.id)
  }
  return (
    <DropArea className="field corpus-picker" onFiles={open}>
      <label htmlFor={id}>{label}</label>
      <div className="row">
        <select
          id={id}
          aria-describedby={`${id}-summary`}
          value={opened?.id ?? ''}
          onChange={(event) => chooseCorpus(slot, event.target.value)}
        >
          <option value="">{t('project')}</option>
          {corpora.map((one) => (
            <option key={one.id} value={one.id}>
              {one.name}
            </option>
          ))}
        </select>
        {opened?.column && (
          <SelectField
            hideLabel
            label={t('column')}
            value={opened.column}
            choices={[
              { value: 'upos', title: 'UPOS' },
              { value: 'xpos', title: 'XPOS' },
            ]}
            onChange={(column) => open(opened.files, column)}
          />
        )}
        {opened && (
          <IconButton icon={X} label={t('close', { name: opened.name })} onPress={() => closeCorpus(opened.id)} />
        )}
        <FileButton multiple onFiles={open}>
          {t('import')}
        </FileButton>
      </div>
      <p id={`${id}-summary`} className="hint" role="status">
        {summaryOf(corpus)}
      </p>
      <UnseenField
        count={corpus.unseen}
        value={corpus.includesUnseen}
        onChange={(value) => includeUnseen(slot, value)}
      />
      <TaskStatus task={task} label={t('reading')} />
    </DropArea>
  )
}
