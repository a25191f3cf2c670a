import { useEffect, useMemo, useState } from 'react'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { SegmentationChoices } from '../../../../core/corpus/segmentation'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { type BackgroundTask, useTask } from '../../../lib/workers/use-task'
import type { FileOptions } from './file-options'
import { t } from './messages'
import type { ReadRequest, ReadResult } from './prepare.job'
import { type Imported, type LabelMapping, NO_MAPPING, unpackImport } from './unpack'
import { type LearnSegmenter, useSegmenter } from './use-segmenter'

export interface ImportInput {
  readonly text: string
  readonly files: readonly File[]
  readonly gold: boolean
  readonly choices: ReadonlyMap<string, FileOptions>
  readonly segmentation: SegmentationChoices
  readonly mapping: LabelMapping
  /** The layers of the files that the project is not to have. */
  readonly declined: readonly LayerId[]
}

export interface ImportState {
  readonly source: ImportInput
  /** The latest result, which stays on screen while the files are read again. */
  readonly result?: ReadResult
  /** Whether `result` covers the whole source as it is now. */
  readonly isCurrent: boolean
  /** Whether the user has agreed to leave out the sentences with faults. */
  readonly leavesOut: boolean
  readonly isEmpty: boolean
  readonly isReady: boolean
  readonly task: BackgroundTask
  change(changes: Partial<ImportInput>): void
  leaveOut(agreed: boolean): void
  readAgain(): void
  unpack(controls: TaskControls): Promise<Imported>
}

interface Target extends Pick<ReadRequest, 'language' | 'tagset' | 'guess' | 'layers'> {
  /** The choices to start with. */
  readonly segmentation?: SegmentationChoices
  /** It must keep its identity between renders. */
  readonly learn?: LearnSegmenter
}

const TYPING_PAUSE_MS = 200
/** Files that are larger than this in all get a preview before they are read whole. */
const LARGE_BYTES = 3_000_000

/** Reads what the user has pasted or dropped, and again whenever it or an option changes. */
export function useImport(
  { language, tagset, guess, layers, segmentation: initialChoices = {}, learn }: Target,
  initialFiles: readonly File[] = [],
): ImportState {
  const [source, setSource] = useState<ImportInput>({
    text: '',
    files: initialFiles,
    gold: true,
    choices: new Map(),
    segmentation: initialChoices,
    mapping: NO_MAPPING,
    declined: [],
  })
  const { text, files, gold, choices, declined, segmentation } = source
  const segmenterFor = useSegmenter(learn)
  const request = useMemo(
    (): ReadRequest => ({
      files: text.trim() ? [new File([text], t('pasted')), ...files] : files,
      ...{ language, tagset, guess, gold, choices, layers, declined, segmentation },
    }),
    [text, files, language, tagset, guess, gold, choices, layers, declined, segmentation],
  )
  const [latest, setLatest] = useState<{ request?: ReadRequest; reading: ReadResult }>()
  const [agreedTo, setAgreedTo] = useState<ReadResult>()
  const task = useTask()
  const { start, cancel } = task

  useEffect(() => {
    if (request.files.length === 0) return
    async function read(controls: TaskControls): Promise<ReadResult> {
      const input = { ...request, segmenter: await segmenterFor(request.segmentation ?? {}) }
      if (request.files.reduce((sum, { size }) => sum + size, 0) > LARGE_BYTES) {
        const { signal } = controls
        setLatest({
          reading: await runJob('importing/prepare', { ...input, previewOnly: true }, { signal }),
        })
      }
      return runJob('importing/prepare', input, controls)
    }
    const timer = setTimeout(async () => {
      const reading = await start(read)
      if (reading) setLatest({ request, reading })
    }, TYPING_PAUSE_MS)
    return () => {
      clearTimeout(timer)
      cancel()
    }
  }, [request, segmenterFor, start, cancel])

  const isEmpty = request.files.length === 0
  const reading = isEmpty ? undefined : latest?.reading
  const isCurrent = isEmpty || latest?.request === request
  const leavesOut = reading !== undefined && agreedTo === reading
  const isValid = !reading || (reading.packs.length > 0 && (reading.faults.length === 0 || leavesOut))
  const change = (changes: Partial<ImportInput>): void => setSource((old) => ({ ...old, ...changes }))

  /** A choice made for another tagset, or for a file that is gone, is hidden, so it must not apply. */
  function visibleMapping(kind: keyof LabelMapping): Map<string, string> {
    const targets = (reading?.guess?.tagset ?? tagset)?.[kind] ?? []
    const isUnknown = (name: string): boolean =>
      !!reading?.unknownLabels.some((label) => label.kind === kind && label.name === name)
    return new Map(
      [...source.mapping[kind]].filter(([from, to]) => isUnknown(from) && targets.some(({ name }) => name === to)),
    )
  }

  return {
    source,
    result: reading,
    isCurrent,
    leavesOut,
    isEmpty,
    isReady: isCurrent && isValid,
    task,
    change,
    leaveOut: (agreed) => setAgreedTo(agreed ? reading : undefined),
    readAgain: () => change({ choices: new Map(choices) }),
    unpack: (controls) =>
      unpackImport(
        reading ?? { packs: [], labelSamples: [] },
        { tags: visibleMapping('tags'), chunks: visibleMapping('chunks') },
        controls,
      ),
  }
}
