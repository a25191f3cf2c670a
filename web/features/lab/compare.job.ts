import { InputError } from '../../../core/base/errors'
import type { MethodChoice } from '../../../core/corpus/project'
import type { Sentence } from '../../../core/corpus/sentence'
import { answersIn, compareAnswers } from '../../../core/experiments/compare'
import { type Entrant, type Experiment, runExperiment } from '../../../core/experiments/experiment'
import type { TagColumn } from '../../../core/io/formats/format'
import { readCorpus } from '../../../core/io/formats/read'
import { writeCorpus } from '../../../core/io/formats/write'
import { loadExposure } from '../../../core/metrics/exposure'
import { loadModel } from '../../../core/pipeline/model'
import { TASKS } from '../../../core/pipeline/parts'
import type { JobContext } from '../../lib/workers/job'
import { type Counted, separate } from './material'
import type { Report } from './report'

export type Source = { readonly name: string } & (
  | { readonly choice: MethodChoice }
  | { readonly bytes: Uint8Array; readonly exposure?: Uint8Array }
  | { readonly file: File; readonly column?: TagColumn }
)

const MAX_FAULTS = 10

async function loadSystem(source: Source): Promise<Entrant> {
  if ('choice' in source) return { choice: source.choice }
  const file = source.name
  if ('bytes' in source)
    return { model: loadModel(source.bytes, file), exposure: source.exposure && loadExposure(source.exposure) }
  const bytes = new Uint8Array(await source.file.arrayBuffer())
  const { sentences, lines, faults } = readCorpus(bytes, { file, column: source.column })
  if (faults.length > 0) throw new InputError(faults.slice(0, MAX_FAULTS))
  return { output: { file, sentences, lines } }
}

const fileOf = (sentences: readonly Sentence[]): Blob => new Blob([writeCorpus(sentences, 'jsonl')])

export default async function compareJob(
  { sources, ...experiment }: Omit<Experiment, 'sentences' | 'entrants'> & Counted & { sources: readonly Source[] },
  { sentences, progress }: JobContext,
): Promise<Pick<Report, 'gold' | 'goldFile' | 'results'> & { test: number[] }> {
  const { layer } = TASKS[experiment.task]
  const entrants = await Promise.all(sources.map(loadSystem))
  const { test, outcomes } = runExperiment({ ...experiment, ...separate(sentences, experiment), entrants }, progress)
  const tested = test.map((index) => sentences[index])
  const { tagset } = experiment.setup
  const gold = answersIn(layer, tested, tested, tagset)
  const answers = outcomes.map(({ predicted }) => answersIn(layer, predicted, tested, tagset))
  const results = outcomes.map(({ predicted, ...outcome }, at) => ({
    ...outcome,
    name: sources[at].name,
    answers: answers[at],
    output: fileOf(predicted),
    comparisons: answers.slice(0, at).map((earlier) => compareAnswers(gold, earlier, answers[at])),
  }))
  return { test, gold, goldFile: fileOf(tested), results }
}
