import { type ReactNode, useState } from 'react'
import type { MethodChoice, Task } from '../../../../core/corpus/project'
import { isLayerTask } from '../../../../core/experiments/task'
import { checkOptions } from '../../../../core/ml/options'
import { findMethod } from '../../../../core/pipeline/components'
import { notify } from '../../../lib/notices'
import { runJob } from '../../../lib/workers/run-job'
import { changeProject, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { MethodFields, optionsError } from '../../../ui/methods/MethodFields'
import { createBackgroundTask } from '../setup/background-task'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { unannotatedFor } from '../setup/job-sentences'
import { describeChoice, methodsOf, useLab, useLayer } from '../setup/lab-state'
import { t } from '../setup/messages'
import { ProjectResourcesField } from '../setup/ProjectResourcesField'
import { RunBar } from '../setup/RunBar'
import { TaskField } from '../setup/TaskField'
import { keepModel } from './kept-models'
import { KeptModels } from './KeptModels'

const useTraining = createBackgroundTask()

function ProjectMethod({ task, choice, isValid }: { task: Task; choice: MethodChoice; isValid: boolean }): ReactNode {
  const { methods = {} } = useProject()
  const current = methods[task]
  const pick = (picked?: MethodChoice): void => {
    const entries = Object.entries({ ...methods, [task]: picked }).filter(([, one]) => one)
    changeProject(t.both('changeMethod'), { methods: entries.length > 0 ? Object.fromEntries(entries) : undefined })
  }
  const isCurrent = current && describeChoice(task, current) === describeChoice(task, choice)
  return (
    <div className="row lab-aside">
      <Button
        isDisabled={!isValid || isCurrent}
        onPress={() => pick({ ...choice, options: checkOptions(findMethod(task, choice.method), choice.options) })}
      >
        {t('useMethod')}
      </Button>
      <p className="hint grow" role="status">
        {current && <b>{t('projectMethod', { method: describeChoice(task, current) })} </b>}
        {t('methodWarning')}
      </p>
      {current && <Button onPress={() => pick()}>{t('usualMethod')}</Button>}
    </div>
  )
}

export default function ModelsPage(): ReactNode {
  const project = useProject()
  const { task, choices } = useLab()
  const corpus = useLabCorpus(useLayer())
  const training = useTraining()
  const [typedName, setName] = useState('')
  const methods = methodsOf(task)
  const choice = choices[task] ??
    (isLayerTask(task) ? undefined : project.methods?.[task]) ?? { method: methods[0].name }
  const isValid = !optionsError(methods, choice)
  const defaultName = describeChoice(task, choice)

  const train = (): Promise<void> =>
    training.start(async (controls) => {
      const { setup, words } = corpus
      const sentences = [...corpus.sentences, ...unannotatedFor(task, [choice], corpus)]
      const input = { task, choice, setup, goldCount: corpus.sentences.length }
      const model = await runJob('lab/train', input, { ...controls, sentences })
      const name = typedName.trim() || defaultName
      await keepModel(project.id, { name, corpus: { name: corpus.name, words } }, model)
      notify({ text: t('trained', { name }) })
      setName('')
    })

  return (
    <>
      <div className="stack lab-form">
        <div className="lab-fields">
          <TaskField />
          <CorpusPicker label={t('trainingCorpus')} corpus={corpus} />
          <TextField label={t('name')} placeholder={defaultName} value={typedName} onChange={setName} />
        </div>
        <MethodFields
          label={t('method')}
          methods={methods}
          value={choice}
          onChange={(changed) => useLab.setState({ choices: { ...choices, [task]: changed } })}
        />
        <ProjectResourcesField />
        <RunBar
          task={training}
          title={t('train')}
          working={t('training')}
          disabled={!isValid || (corpus.sentences.length === 0 && unannotatedFor(task, [choice], corpus).length === 0)}
          onRun={train}
        />
        {!isLayerTask(task) && <ProjectMethod task={task} choice={choice} isValid={isValid} />}
      </div>
      <KeptModels />
    </>
  )
}
