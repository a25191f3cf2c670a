import { type ReactNode, useMemo, useState } from 'react'
import { CHUNKS, layerTitle } from '../../../../core/corpus/layers/layer'
import {
  baseLayers,
  lacking,
  type PresetName,
  PRESETS,
  starterLayers,
  withLayersAdded,
} from '../../../../core/corpus/layers/presets'
import type { Tagset } from '../../../../core/corpus/tagset'
import { STARTERS } from '../../../../core/pipeline/starters'
import { describeError } from '../../../lib/i18n/errors'
import { currentLanguage, say } from '../../../lib/i18n/messages'
import { tagsetName } from '../../../lib/i18n/tagset-name'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { fetchModelFile } from '../../../models/starter-file'
import { FileButton } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { RadioField, SelectField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { AnnotationFields } from '../importing/AnnotationFields'
import { FoundLayers } from '../importing/FoundLayers'
import { t as importing } from '../importing/messages'
import { SourceFields } from '../importing/SourceFields'
import { useImport } from '../importing/use-import'
import type { LearnSegmenter } from '../importing/use-segmenter'
import { BlankProjectFields, type BlankProjectForm, blankProjectSetup } from './BlankProjectFields'
import { t } from './messages'
import { type ProjectSetup, startProject } from './start-project'

const NO_TAGS: Tagset = { name: 'Custom', tags: [], chunks: [], phrases: [], roles: [] }

export default function NewProjectDialog({ files }: { files?: readonly File[] }): ReactNode {
  const [name, setName] = useState('')
  const [choice, setChoice] = useState('automatic')
  const [blank, setBlank] = useState<BlankProjectForm>({ language: '', tagset: 'automatic', tags: '', chunks: '' })
  const [fromFile, setFromFile] = useState<ProjectSetup>()
  const [chosenPreset, setPreset] = useState<PresetName | ''>('')
  const preset = chosenPreset || undefined
  const task = useTask()
  const isAutomatic = choice === 'automatic'

  const { setup: chosen, problem } = useMemo((): { setup?: ProjectSetup; problem?: string } => {
    const starter = STARTERS.find(({ name }) => name === (isAutomatic ? currentLanguage() : choice))
    if (starter) return { setup: { ...starter, starter: starter.name } }
    try {
      return { setup: choice === 'file' ? fromFile : blankProjectSetup(blank) }
    } catch (error) {
      return { problem: describeError(error) }
    }
  }, [isAutomatic, choice, fromFile, blank])

  const language = chosen?.language ?? 'und'
  const bytes = chosen?.model
  // Raw text is read once to guess the starter, and again with that starter's segmenter.
  const [guessedStarter, setGuessedStarter] = useState<string>()
  const segmenting = STARTERS.find((one) => one.hasSegmenter && one.name === (isAutomatic ? guessedStarter : choice))
  const learn = useMemo((): LearnSegmenter | undefined => {
    if (!segmenting && !bytes) return undefined
    return async (segmentation, signal) => {
      // The live model reports a starter that cannot be fetched. The rules split the text meanwhile.
      const fetched = segmenting && (await fetchModelFile(`${segmenting.name}.model`).catch(() => undefined))
      const starter = bytes ? { name: t('modelFile'), bytes } : fetched
      return runJob(
        'models/segmenter',
        { language: segmenting?.language ?? language, segmentation, starter },
        { signal },
      )
    }
  }, [bytes, language, segmenting])
  const state = useImport({ language, tagset: chosen?.tagset, guess: isAutomatic, learn }, files)
  const { source, isReady } = state
  const guess = isAutomatic ? state.result?.guess : undefined
  const start: ProjectSetup | undefined = guess ? { ...guess, tagset: guess.tagset ?? NO_TAGS } : chosen
  const found = state.result?.layers ?? []
  const starterForText = found.length === 0 ? guess?.starter : undefined
  if (guess && starterForText !== guessedStarter) setGuessedStarter(starterForText)
  const taken = found.filter(({ id }) => !source.declined.includes(id))
  const ofModel = start?.starter ? (start.layers ?? starterLayers(start.tagset)) : undefined
  const base = baseLayers({ preset, found: taken, tagset: start?.tagset ?? NO_TAGS, ofModel })
  const asked = choice === 'none' && !preset && blank.chunks.trim() ? [CHUNKS] : []
  const layers = withLayersAdded(withLayersAdded(base, taken), asked)
  const setup = start && { ...start, layers, segmentation: source.segmentation }
  const starter = STARTERS.find(({ name }) => name === setup?.starter)
  const suggestedName = source.files[0]?.name.replace(/\/.*|\.[^./]+$/, '') || t('untitled')
  const create = (): unknown =>
    setup &&
    task.start(async (controls) =>
      startProject(name.trim() || suggestedName, setup, await state.unpack(controls), controls),
    )
  const inspect = async ([file]: File[]): Promise<void> =>
    setFromFile(await task.start((controls) => runJob('home/inspect-model', file, controls)))

  return (
    <Dialog
      title={t('newProject')}
      size="wide"
      action={{ title: t('create'), disabled: !setup || !isReady || task.progress !== undefined, run: create }}
      footer={
        <TaskStatus task={(task.error ?? task.progress) !== undefined ? task : state.task} label={t('working')} />
      }
    >
      <div className="new-project">
        <div className="stack">
          <SourceFields state={state} />
          <FoundLayers title={t('foundLayers')} layers={preset ? lacking(base, found) : found} state={state} />
        </div>
        <div className="stack">
          <div className="columns">
            <TextField label={t('name')} placeholder={suggestedName} value={name} onChange={setName} />
            <SelectField<PresetName | ''>
              label={t('layers')}
              value={chosenPreset}
              choices={[
                { value: '', title: t('automaticLayers') },
                ...Object.entries(PRESETS).map(([value, { title }]) => ({
                  value: value as PresetName,
                  title: say(title),
                })),
              ]}
              onChange={setPreset}
            />
          </div>
          {(preset ?? layers.length > taken.length) && (
            <p className="hint">
              {t('willHave', { layers: layers.map((layer) => say(layerTitle(layer))).join(', ') })}
            </p>
          )}
          <div className="starter-choice">
            <RadioField
              label={t('model')}
              value={choice}
              onChange={setChoice}
              choices={[
                { value: 'automatic', title: importing('automatic') },
                ...STARTERS.map(({ name: value, title }) => ({ value, title: say(title) })),
                { value: 'file', title: t('modelFile') },
                { value: 'none', title: t('nothing') },
              ]}
            />
          </div>
          {starter && (
            <p className="hint">
              {isAutomatic && <strong>{say(starter.title)}. </strong>}
              {t('trainedOn', { credit: starter.credit, licence: starter.licence })}
            </p>
          )}
          {guess && !starter && <p className="hint">{importing('guessedNothing')}</p>}
          {choice === 'none' && <BlankProjectFields blank={blank} preset={preset} onChange={setBlank} />}
          {choice === 'file' && (
            <div className="row">
              <FileButton onFiles={inspect}>{t('chooseModel')}</FileButton>
              <span className="hint">{fromFile && `${tagsetName(fromFile.tagset)} · ${fromFile.language}`}</span>
            </div>
          )}
          {problem && <Message kind="error">{problem}</Message>}
          <AnnotationFields state={state} tagset={setup?.tagset} />
        </div>
      </div>
    </Dialog>
  )
}
