import type { Bilingual, Fault } from '../../../../core/base/errors'
import type { LayerDefinition, LayerId } from '../../../../core/corpus/layers/layer'
import { lacking } from '../../../../core/corpus/layers/presets'
import { type PackedSentences, packSentences } from '../../../../core/corpus/packing'
import type { SegmentationChoices } from '../../../../core/corpus/segmentation'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Tagset } from '../../../../core/corpus/tagset'
import { detectLayers, liftCorpus } from '../../../../core/io/layers'
import { LIMITS } from '../../../../core/io/limits'
import { type DetectedFormat, type FileBatch, readSource } from '../../../../core/io/sources'
import type { ModelData } from '../../../../core/ml/method'
import { Segmenter } from '../../../../core/tasks/segmentation/segmenter'
import type { JobContext } from '../../../lib/workers/job'
import { sourceOf } from '../../../workspace/reading-files/file-source'
import type { FileOptions } from './file-options'
import { type GuessedSetup, guessSetup } from './guess-setup'
import { LabelCounts, type UnknownLabel } from './label-counts'

export interface ReadRequest {
  readonly files: readonly File[]
  /** By the name of the file. The empty name holds the defaults. */
  readonly choices?: ReadonlyMap<string, FileOptions>
  readonly gold?: boolean
  readonly language: string
  readonly tagset?: Tagset
  readonly segmentation?: SegmentationChoices
  /** A trained segmenter, as it saves itself. */
  readonly segmenter?: ModelData
  /** The layers that the project has already, and those of the files that it does not want. */
  readonly layers?: readonly LayerDefinition[]
  readonly declined?: readonly LayerId[]
  /** Whether to choose the language and the starter from the text. `language` is then only the fallback. */
  readonly guess?: boolean
  /** Whether to read only the start of the first file, for a preview while the whole is read. */
  readonly previewOnly?: boolean
}

export interface FileSummary {
  readonly name: string
  /** The index in the request's `files` of this file, or of its zip. */
  readonly source: number
  findings?: DetectedFormat
  sentences: number
  words: number
  faults: number
  /** The first few sentences. */
  readonly shown: Sentence[]
}

export interface ReadResult {
  readonly files: FileSummary[]
  readonly skipped: string[]
  readonly faults: Fault[]
  readonly unknownLabels: UnknownLabel[]
  readonly annotated: boolean
  /** The layers that the files have, declined ones included. */
  readonly layers: LayerDefinition[]
  readonly guess?: GuessedSetup
  /** The language that was asked for or guessed. */
  readonly language: string
  /** The sentences without faults. */
  readonly packs: PackedSentences[]
  /** The indices of the first sentences, and of each that brings a new label. */
  readonly labelSamples: number[]
}

const SHOWN_SENTENCES = 3
const PACK_WORDS = 25_000
const TOO_MANY_FILES: Bilingual = {
  en: `there are more than ${LIMITS.files} files`,
  es: `hay más de ${LIMITS.files} archivos`,
}

export default async function prepareJob(request: ReadRequest, { progress }: JobContext): Promise<ReadResult> {
  const { files, choices, gold, layers: own = [], declined = [], previewOnly: glance } = request
  const choicesFor = (name: string): FileOptions | undefined => choices?.get(name) ?? choices?.get('')
  const guess = request.guess ? await guessSetup(files, choicesFor, request.language) : undefined
  const { language, tagset } = guess ?? request
  const { segmentation } = request
  const segmenter = request.segmenter && Segmenter.load(request.segmenter).splitter(segmentation)
  const shared = { language, tagset, gold, segmentation, segmenter }
  const labels = new LabelCounts()
  const result = {
    files: [] as FileSummary[],
    skipped: [] as string[],
    faults: [] as Fault[],
    packs: [] as PackedSentences[],
    layers: [] as LayerDefinition[],
  }
  let waiting: Sentence[] = []
  let waitingWords = 0
  let current: FileSummary | undefined

  function pack(): void {
    // The project's own layers take their columns first.
    const rest = own.length > 0 ? liftCorpus(waiting, own, gold) : waiting
    result.layers.push(...lacking(result.layers, detectLayers(rest)))
    const layers = [...own, ...lacking(own, result.layers).filter(({ id }) => !declined.includes(id))]
    const lifted = liftCorpus(waiting, layers, gold)
    for (const sentence of lifted) labels.add(sentence, layers)
    if (lifted.length) result.packs.push(packSentences(lifted))
    ;[waiting, waitingWords] = [[], 0]
  }

  function take(batch: FileBatch, source: number): void {
    if (batch.skipped) return void result.skipped.push(batch.file)
    if (!current)
      result.files.push((current = { name: batch.file, source, sentences: 0, words: 0, faults: 0, shown: [] }))
    current.findings = batch.findings ?? current.findings
    current.faults += batch.faults.length
    if (result.faults.length < 10 * LIMITS.faults) result.faults.push(...batch.faults)
    for (const sentence of batch.sentences) {
      if (current.sentences++ < SHOWN_SENTENCES) current.shown.push(sentence)
      current.words += sentence.tokens.length
      waiting.push(sentence.document ? sentence : { ...sentence, document: batch.file })
      if ((waitingWords += sentence.tokens.length) >= PACK_WORDS) pack()
    }
    if (batch.last) current = undefined
  }

  const total = files.reduce((sum, { size }) => sum + size, 0)
  let done = 0
  if (files.length > LIMITS.files) result.faults.push({ cause: TOO_MANY_FILES })
  reading: for (const [index, file] of files.length > LIMITS.files ? [] : files.entries()) {
    let taken = 0
    const source = sourceOf(file, (bytes) => (taken += bytes))
    for await (const batch of readSource(source, (name) => ({ ...choicesFor(name), ...shared }))) {
      take(batch, index)
      progress((done + (batch.progress === undefined ? taken : batch.progress * file.size)) / total)
      if (glance && batch.sentences.length + batch.faults.length > 0) break reading
    }
    done += file.size
  }
  pack()
  return {
    ...result,
    guess,
    language,
    annotated: labels.hasAnnotation,
    labelSamples: labels.labelSamples,
    unknownLabels: labels.unknownTo(tagset),
  }
}
