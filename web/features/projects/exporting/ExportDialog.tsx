import './exporting.css'
import { type ReactNode, useMemo, useState } from 'react'
import { isApprovedIn } from '../../../../core/corpus/approval'
import { approvableLayers, layersOf } from '../../../../core/corpus/layers/project-layers'
import {
  approvedOnly,
  defaultExportScope,
  type ExportScope,
  hasUnseen,
  suggestedLayers,
  withoutSuggestions,
  withoutUnseenLayers,
} from '../../../../core/io/export-scope'
import { areFullEaglesTags } from '../../../../core/io/formats/conllu/tag-columns'
import { DOCUMENT_NAMES } from '../../../../core/io/formats/content'
import { FORMATS, formatThatCan } from '../../../../core/io/formats/registry'
import { exportLossesOf, writeCorpus, type WriteOptions } from '../../../../core/io/formats/write'
import { closeDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { say } from '../../../lib/i18n/messages'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { useShown } from '../../../models/suggestions'
import { taggingModel, withSuggestions } from '../../../models/tagging-model'
import { useCorpus, useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { CheckField, RadioField, SelectField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { t } from './messages'

const WRITABLE = FORMATS.filter((format) => format.write)
const SAMPLE_SENTENCES = 3
const SAMPLE_LENGTH = 4000

export function ExportDialog(): ReactNode {
  const project = useProject()
  const { name, tagset } = project
  const layers = layersOf(project)
  const sentences = useCorpus((state) => state.sentences)
  const unseen = useMemo(() => sentences.filter((sentence) => hasUnseen(sentence, layers)).length, [sentences, layers])
  const [omitsUnseen, setOmitsUnseen] = useState(false)
  const all = useMemo(
    () => (omitsUnseen ? withoutUnseenLayers(sentences, layers) : sentences),
    [sentences, omitsUnseen, layers],
  )
  const stored = useMemo(() => all.map(withoutSuggestions), [all])
  const approved = useMemo(() => approvedOnly(stored, layers), [stored, layers])
  const [format, setFormat] = useState('conllu')
  const [scope, setScope] = useState<ExportScope>(() => defaultExportScope(stored, layers))
  const [mark, setMark] = useState<boolean>()
  const [fullTags, setFullTags] = useState(false)
  const [featuresFromTags, setFeaturesFromTags] = useState(false)
  const [byDocument, setByDocument] = useState(false)
  const hasModel = taggingModel.useStatus(({ phase }) => phase === 'ready')
  const task = useTask()
  const isDone = useMemo(() => {
    const ids = approvableLayers(project).map(({ id }) => id)
    return all.every((sentence) => isApprovedIn(sentence, ids))
  }, [all, project])
  const suggests = scope === 'all' && !isDone
  const chosen = scope === 'approved' ? approved : suggests ? all : stored
  const holds = useMemo(
    () => ({
      suggestions: chosen.some((sentence) => suggestedLayers(sentence, layers).length > 0),
      fullTags: chosen.some(({ tokens }) => tokens.some(({ fullTag }) => fullTag)),
      documents: chosen.some(({ document }) => document !== chosen[0].document),
    }),
    [chosen, layers],
  )
  const { keeps, extensions } = formatThatCan('write', format)
  const keepsStatus = chosen.length > 0 && keeps(chosen[0]).includes('status')
  const canMark = (suggests || holds.suggestions) && keepsStatus
  const markStatus = canMark && (mark ?? scope === 'all')
  const isPositional = holds.fullTags || areFullEaglesTags(tagset.tags.map((tag) => tag.name))
  const zipped = byDocument && holds.documents
  const options = useMemo(
    (): WriteOptions => ({ tagset, layers, markStatus, fullTags, featuresFromTags }),
    [tagset, layers, markStatus, fullTags, featuresFromTags],
  )
  const losses = useMemo(() => {
    // The open sentence stands for the layers that suggestions will add to the rest.
    const suggested = suggests ? (useShown.getState().sentence ?? []) : []
    const lost = exportLossesOf(chosen.concat(suggested), format, options)
    // A single document's name is no loss worth a warning, and a zip keeps the names of several.
    return zipped || !holds.documents ? lost.filter(({ en }) => en !== DOCUMENT_NAMES.en) : lost
  }, [chosen, suggests, format, options, zipped, holds])
  const sample = useMemo(() => {
    const shown = useShown.getState().sentence
    return writeCorpus(suggests && shown ? [shown] : chosen.slice(0, SAMPLE_SENTENCES), format, options).slice(
      0,
      SAMPLE_LENGTH,
    )
  }, [chosen, suggests, format, options])

  async function run(): Promise<void> {
    const file = await task.start(async (controls) => {
      const written = suggests && hasModel ? await withSuggestions(chosen, controls) : chosen
      return runJob('exporting/write', { format, options, byDocument: zipped }, { ...controls, sentences: written })
    })
    if (!file) return
    download(`${name}.${zipped ? 'zip' : extensions[0]}`, file)
    closeDialog()
  }

  return (
    <Dialog
      title={t('title')}
      size="wide"
      action={{ title: t('export'), disabled: chosen.length === 0 || task.progress !== undefined, run }}
      footer={<TaskStatus task={task} label={t('working')} />}
    >
      <div className="export">
        <div className="stack">
          <SelectField
            label={t('format')}
            value={format}
            onChange={setFormat}
            choices={WRITABLE.map(({ name: value, title, variantOf }) => ({
              value,
              title:
                variantOf === 'conll' ? `${say(formatThatCan('write', variantOf).title)}, ${say(title)}` : say(title),
            }))}
          />
          <RadioField
            label={t('scope')}
            value={scope}
            onChange={setScope}
            choices={[
              {
                value: 'approved',
                title: t('approved', { count: approved.length }),
                hint: t(unseen > 0 && !omitsUnseen ? 'approvedOrUnseenHint' : 'approvedHint'),
              },
              { value: 'stored', title: t('stored', { count: all.length }), hint: t('storedHint') },
              { value: 'all', title: t('all', { count: all.length }), hint: t('allHint') },
            ]}
          />
          {unseen > 0 && (
            <CheckField
              label={t('omitUnseen', { count: unseen })}
              hint={t(omitsUnseen ? 'unseenOmitted' : keepsStatus ? 'unseenMarked' : 'unseenUnmarked')}
              value={omitsUnseen}
              onChange={setOmitsUnseen}
            />
          )}
          {canMark && <CheckField label={t('mark')} value={markStatus} onChange={setMark} />}
          {holds.fullTags && (
            <CheckField label={t('fullTags')} hint={t('fullTagsHint')} value={fullTags} onChange={setFullTags} />
          )}
          {isPositional && format === 'conllu' && (
            <CheckField label={t('featuresFromTags')} value={featuresFromTags} onChange={setFeaturesFromTags} />
          )}
          {holds.documents && <CheckField label={t('byDocument')} value={byDocument} onChange={setByDocument} />}
          {suggests && !hasModel && <Message kind="warning">{t('noModel')}</Message>}
          {losses.length > 0 && (
            <Message kind="warning">{[t('losses'), ...losses.map((loss) => `• ${say(loss)}`)].join('\n')}</Message>
          )}
        </div>
        <pre className="export-sample" role="group" aria-label={t('sample')} tabIndex={0}>
          {sample}
        </pre>
      </div>
    </Dialog>
  )
}
