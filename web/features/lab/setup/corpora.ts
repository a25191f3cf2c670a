// Corpora opened for the lab live in memory alone: they never enter a project, its storage or its archives.
import { useMemo } from 'react'
import { create } from 'zustand'
import { InputError } from '../../../../core/base/errors'
import { countWords, testableFor } from '../../../../core/corpus/gold'
import { kindNameOf, type LayerDefinition, type LayerId } from '../../../../core/corpus/layers/layer'
import type { Setup } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Tagset } from '../../../../core/corpus/tagset'
import { inferTagset } from '../../../../core/corpus/tagsets'
import { isLayerTask } from '../../../../core/experiments/task'
import type { TagColumn } from '../../../../core/io/formats/format'
import { detectLayers, liftCorpus } from '../../../../core/io/layers'
import { STARTERS } from '../../../../core/pipeline/starters'
import { CHUNK_RULES } from '../../../../core/tasks/spans/rules/text'
import { TAG_DICTIONARY } from '../../../../core/tasks/tagging/lexical/dictionary'
import { newId } from '../../../lib/new-id'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { currentProject, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { t } from './corpus-messages'
import { onProjectChange } from './lab-state'

export interface OpenedCorpus {
  readonly id: string
  readonly name: string
  readonly files: readonly File[]
  /** Present if any file is CoNLL-U. */
  readonly column?: TagColumn
  readonly sentences: readonly Sentence[]
  readonly setup: Setup
  /** The word fields and dependencies that the files have. */
  readonly layers: readonly LayerDefinition[]
}

export interface LabCorpus {
  /** Names the picker, such as 'training' or 'test'. */
  readonly slot: string
  readonly layer?: LayerId
  /** Absent for the project's own sentences. */
  readonly opened?: OpenedCorpus
  readonly name: string
  /** The tagged sentences whose layer is approved. */
  readonly sentences: readonly Sentence[]
  readonly words: number
  /** How many sentences lack the layer. */
  readonly skipped: number
  /** How many sentences had the layer accepted without review. `sentences` has them only with `includesUnseen`. */
  readonly unseen: number
  readonly includesUnseen: boolean
  /** The sentences that were left out. */
  others(): Sentence[]
  /** The language, tagset and resources to train with. */
  readonly setup: Setup
  /** Whether the setup has any of the project's `CORPUS_DERIVED_RESOURCES`. */
  readonly usesProjectResources: boolean
}

const MAX_FAULTS = 10

/** These resources are usually made from annotated sentences, test data included, so the lab uses them only if asked. */
export const CORPUS_DERIVED_RESOURCES = [TAG_DICTIONARY, CHUNK_RULES]

export const useLabCorpora = create<{
  corpora: readonly OpenedCorpus[]
  chosen: Readonly<Record<string, string>>
  borrow: boolean
  /** By slot. */
  includesUnseen: Readonly<Record<string, boolean>>
}>(() => ({
  corpora: [],
  chosen: {},
  borrow: false,
  includesUnseen: {},
}))

export function chooseCorpus(slot: string, id: string): void {
  useLabCorpora.setState(({ chosen }) => ({ chosen: { ...chosen, [slot]: id } }))
}

export function includeUnseen(slot: string, isIncluded: boolean): void {
  useLabCorpora.setState(({ includesUnseen }) => ({ includesUnseen: { ...includesUnseen, [slot]: isIncluded } }))
}

onProjectChange(() => useLabCorpora.setState({ includesUnseen: {} }))

export function closeCorpus(id: string): void {
  useLabCorpora.setState(({ corpora }) => ({ corpora: corpora.filter((corpus) => corpus.id !== id) }))
}

/** The CoNLL-U column in which a tagset's tags belong. */
export function columnFor({ tags }: Tagset): TagColumn {
  return tags.some(({ name, upos }) => upos !== undefined && upos !== name) ? 'xpos' : 'upos'
}

/** Reads files as one corpus. Without a column, CoNLL-U is read as the project would read it. */
export async function readLabFiles(
  files: readonly File[],
  controls: TaskControls,
  wanted?: TagColumn,
): Promise<OpenedCorpus> {
  const project = currentProject()
  const column = wanted ?? columnFor(project.tagset)
  const parsedFiles = await runJob('reading-files/read', { files, options: { column } }, controls)
  const faults = parsedFiles.flatMap((file) => file.faults)
  if (faults.length > 0) throw new InputError(faults.slice(0, MAX_FAULTS))
  const id = newId()
  const read = parsedFiles.flatMap((file) => file.sentences).map((one, at) => ({ ...one, id: `${id}:${at}` }))
  const layers = detectLayers(read).filter((layer) => ['word', 'dependency'].includes(kindNameOf(layer.id)))
  const sentences = liftCorpus(read, layers)
  const tagset = inferTagset(sentences)
  const matchingStarter = STARTERS.find(
    (starter) => starter.tagset.name === tagset.name && starter.name === starter.language,
  )
  return {
    id,
    name: files.length > 1 ? t('more', { name: files[0].name, more: files.length - 1 }) : files[0].name,
    files,
    column: parsedFiles.some(({ format }) => format === 'conllu') ? column : undefined,
    sentences,
    layers,
    setup: { language: matchingStarter?.language ?? project.language, tagset },
  }
}

/** Adds a corpus to the lab's list, or replaces the corpus with the same id. */
export function addLabCorpus(corpus: OpenedCorpus): void {
  useLabCorpora.setState(({ corpora }) => ({ corpora: [...corpora.filter(({ id }) => id !== corpus.id), corpus] }))
}

/**
 * The corpus that a `CorpusPicker` has chosen. Without a layer, every sentence is included, annotated or not.
 * Pages that use the same slot share the choice.
 */
export function useLabCorpus(layer?: LayerId, slot = 'training'): LabCorpus {
  const { language, tagset, resources, layers } = useProject()
  const own = useCorpus(sentencesOf)
  const opened = useLabCorpora(({ corpora, chosen }) => corpora.find(({ id }) => id === chosen[slot]))
  const borrow = useLabCorpora((state) => state.borrow)
  const includesUnseen = useLabCorpora((state) => state.includesUnseen[slot] ?? false)
  return useMemo(() => {
    const inUse = Object.entries(resources ?? {}).filter(([kind]) =>
      CORPUS_DERIVED_RESOURCES.includes(kind) ? borrow : !opened,
    )
    const all = opened?.sentences ?? own
    const { sentences, unseen } = layer ? testableFor(layer, all, includesUnseen) : { sentences: all, unseen: 0 }
    return {
      slot,
      layer,
      opened,
      name: opened?.name ?? t('project'),
      sentences,
      words: countWords(sentences),
      skipped: all.length - sentences.length - (includesUnseen ? 0 : unseen),
      unseen,
      includesUnseen,
      others() {
        const used = new Set(sentences.map(({ id }) => id))
        return all.filter(({ id }) => !used.has(id))
      },
      setup: {
        ...(opened?.setup ?? { language, tagset }),
        resources: Object.fromEntries(inUse),
        ...(layer && isLayerTask(layer) && { layers: opened?.layers ?? layers }),
      },
      usesProjectResources: inUse.some(([kind]) => CORPUS_DERIVED_RESOURCES.includes(kind)),
    }
  }, [slot, layer, opened, own, language, tagset, resources, layers, borrow, includesUnseen])
}
