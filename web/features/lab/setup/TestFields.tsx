import type { ReactNode } from 'react'
import type { MethodChoice, Task } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { ExperimentConditions } from '../../../../core/experiments/predict'
import { type ExperimentTask, isLayerTask } from '../../../../core/experiments/task'
import type { SplitDesign } from '../../../../core/ml/splits'
import { formatPercent } from '../../../lib/i18n/numbers'
import { CheckField, SelectField } from '../../../ui/controls/fields'
import { type LabCorpus, useLabCorpus } from './corpora'
import { CorpusPicker } from './CorpusPicker'
import { type GoldCount, unannotatedFor } from './job-sentences'
import { type TestMode, useLab, useLabTask, useLayer } from './lab-state'
import { t } from './messages'
import { ProjectResourcesField } from './ProjectResourcesField'
import { TaskField } from './TaskField'

export interface TestPlan {
  readonly offered: readonly TestMode[]
  readonly tasks?: readonly Task[]
  readonly testing: TestMode
  readonly corpus: LabCorpus
  /** The corpus that the test sentences come from, which may be the training corpus. */
  readonly tested: LabCorpus
  readonly isReady: boolean
  readonly hint?: string
  /** What to send to a job that tests these methods. */
  prepare(choices: readonly MethodChoice[]): {
    input: ExperimentConditions & GoldCount & { design: SplitDesign }
    sentences: Sentence[]
  }
  describe(sentences: number, words: number): string
}

/** The corpora and the evaluation design that the user has chosen from `offered`. */
export function useTestPlan(offered: readonly TestMode[], tasks?: readonly Task[]): TestPlan {
  const task = useLabTask<ExperimentTask>(tasks)
  const { percent, folds, shuffle, fromWords, testing: wanted } = useLab()
  const layer = useLayer(tasks)
  const [corpus, other] = [useLabCorpus(layer), useLabCorpus(layer, 'test')]
  const testing = offered.includes(wanted) ? wanted : offered[0]
  const tested = testing === 'separate' ? other : corpus
  const isSame = testing === 'separate' && other.opened === corpus.opened
  const designs: Record<TestMode, [SplitDesign, string]> = {
    heldOut: [{ kind: 'heldOut', percent, shuffle }, `${t('heldOut')} (${formatPercent(percent / 100)})`],
    folds: [{ kind: 'folds', count: folds, shuffle }, `${t('folds')} (${folds})`],
    separate: [{ kind: 'given', testFrom: corpus.sentences.length }, `${t('testCorpus')}: ${other.name}`],
    whole: [{ kind: 'given', testFrom: 0 }, t('whole')],
  }
  const [design, designName] = designs[testing]
  const startsFromWords = fromWords && layer !== 'tags'
  const unseen =
    tested.unseen > 0 && t(tested.includesUnseen ? 'unseenIncluded' : 'unseenLeftOut', { count: tested.unseen })
  const described = [
    designName,
    unseen,
    startsFromWords && t('fromWords'),
    corpus.usesProjectResources && t('borrowing'),
  ]
    .filter(Boolean)
    .join(' · ')
  return {
    offered,
    tasks,
    testing,
    corpus,
    tested,
    isReady: !isSame && corpus.sentences.length > 0 && tested.sentences.length > 0,
    hint: isSame
      ? t('sameCorpus')
      : layer === 'tags'
        ? undefined
        : t(`${isLayerTask(task) ? 'fields' : 'tags'}${fromWords ? 'Found' : 'Given'}`),
    prepare(choices) {
      const gold = testing === 'separate' ? [...corpus.sentences, ...other.sentences] : corpus.sentences
      const input = { task, setup: corpus.setup, design, fromWords: startsFromWords, goldCount: gold.length }
      return { input, sentences: [...gold, ...unannotatedFor(task, choices, corpus)] }
    },
    describe: (sentences, words) => t('testedOn', { corpus: corpus.name, design: described, sentences, words }),
  }
}

interface NumberProps {
  readonly label: string
  readonly setting: 'percent' | 'folds' | 'steps'
  readonly values: readonly number[]
  format?(value: number): string
}

export function NumberChoice({ label, setting, values, format = String }: NumberProps): ReactNode {
  const chosen = useLab((state) => state[setting])
  return (
    <SelectField
      label={label}
      value={String(chosen)}
      choices={values.map((value) => ({ value: String(value), title: format(value) }))}
      onChange={(value) => useLab.setState({ [setting]: Number(value) })}
    />
  )
}

/** `children` are more fields for the second row. */
export function TestFields({ plan, children }: { plan: TestPlan; children?: ReactNode }): ReactNode {
  const { shuffle, fromWords } = useLab()
  const { testing } = plan
  return (
    <div className="lab-fields">
      <TaskField tasks={plan.tasks} />
      <CorpusPicker label={testing === 'separate' ? t('trainingCorpus') : undefined} corpus={plan.corpus} />
      <div className="lab-second-row">
        <SelectField
          label={t('design')}
          value={testing}
          choices={plan.offered.map((value) => ({ value, title: t(value) }))}
          onChange={(value) => useLab.setState({ testing: value })}
        />
      </div>
      <div className="lab-settings">
        {testing === 'separate' && <CorpusPicker label={t('testCorpus')} corpus={plan.tested} />}
        {testing === 'folds' && <NumberChoice label={t('foldCount')} setting="folds" values={[2, 3, 5, 10]} />}
        {testing === 'heldOut' && (
          <NumberChoice
            label={t('percent')}
            setting="percent"
            values={[5, 10, 20, 30, 50]}
            format={(value) => formatPercent(value / 100)}
          />
        )}
        {children}
        {plan.corpus.layer !== 'tags' && (
          <CheckField
            label={t('fromWords')}
            value={fromWords}
            onChange={(value) => useLab.setState({ fromWords: value })}
          />
        )}
        <ProjectResourcesField />
        {(testing === 'heldOut' || testing === 'folds') && (
          <CheckField label={t('shuffle')} value={shuffle} onChange={(value) => useLab.setState({ shuffle: value })} />
        )}
      </div>
    </div>
  )
}
