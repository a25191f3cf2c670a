import { InputError } from '../../../../core/base/errors'
import type { MethodChoice } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import { comparePredictions, predictionsIn } from '../../../../core/experiments/compare'
import { type Experiment, runExperiment, type System } from '../../../../core/experiments/experiment'
import { viewFor } from '../../../../core/experiments/scores'
import { scoredAs } from '../../../../core/experiments/task'
import type { TagColumn } from '../../../../core/io/formats/format'
import { readCorpus } from '../../../../core/io/formats/read'
import { writeCorpus } from '../../../../core/io/formats/write'
import { loadTrainingSummary } from '../../../../core/metrics/training-summary'
import { loadModel } from '../../../../core/pipeline/model'
import type { JobContext } from '../../../lib/workers/job'
import { type GoldCount, splitGoldAndText } from '../setup/job-sentences'
import type { ComparisonReport } from '../setup/report'

export type SystemSource = { readonly name: string } & (
  | { readonly choice: MethodChoice }
  | { readonly bytes: Uint8Array; readonly exposure?: Uint8Array }
  | { readonly file: File; readonly column?: TagColumn }
)

const MAX_FAULTS = 10

async function loadSystem(source: SystemSource): Promise<System> {
  if ('choice' in source) return { choice: source.choice }
  const file = source.name
  if ('bytes' in source)
    return { model: loadModel(source.bytes, file), exposure: source.exposure && loadTrainingSummary(source.exposure) }
  const bytes = new Uint8Array(await source.file.arrayBuffer())
  const { sentences, lines, faults } = readCorpus(bytes, { file, column: source.column })
  if (faults.length > 0) throw new InputError(faults.slice(0, MAX_FAULTS))
  return { output: { file, sentences, lines } }
}

const fileOf = (sentences: readonly Sentence[]): Blob => new Blob([writeCorpus(sentences, 'jsonl')])

export default async function compareJob(
  {
    sources,
    ...experiment
  }: Omit<Experiment, 'sentences' | 'entrants'> & GoldCount & { sources: readonly SystemSource[] },
  { sentences, progress }: JobContext,
): Promise<Pick<ComparisonReport, 'gold' | 'goldFile' | 'results'> & { test: number[] }> {
  const { task } = experiment
  const entrants = await Promise.all(sources.map(loadSystem))
  const { test, outcomes } = runExperiment(
    { ...experiment, ...splitGoldAndText(sentences, experiment), entrants },
    progress,
  )
  const tested = test.map((index) => sentences[index])
  const viewed = (corpus: readonly Sentence[]): Sentence[] => corpus.map((sentence) => viewFor(task, sentence))
  const [gold, ...answers] = [tested, ...outcomes.map(({ predicted }) => predicted)].map((corpus) =>
    predictionsIn(scoredAs(task), viewed(corpus), viewed(tested), experiment.setup.tagset),
  )
  const results = outcomes.map(({ predicted, ...outcome }, at) => ({
    ...outcome,
    name: sources[at].name,
    answers: answers[at],
    output: fileOf(predicted),
    comparisons: answers.slice(0, at).map((earlier) => comparePredictions(gold, earlier, answers[at])),
  }))
  return { test, gold, goldFile: fileOf(tested), results }
}
