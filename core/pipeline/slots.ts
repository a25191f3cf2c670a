// Which components a project has, and in what order they run. This module is light: it loads no method.
import { approvedWith, isBuiltIn, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { shownLayers, showsLayer } from '../corpus/layers/project-layers'
import type { Setup } from '../corpus/project'
import { inputsOf } from '../tasks/fields/inputs'

/** The tasks of which a model has one component, stored under the task's name. */
export type SingleTask = 'segment' | 'tag' | 'morphology' | 'chunk' | 'parse'
/** The tasks of which a model has a component for each layer, stored under the layer's id. */
export type LayerTask = 'spans' | 'field' | 'dependency'
export type ComponentName = SingleTask | LayerTask

/** A component's place in a project's pipeline. */
export interface Slot {
  readonly task: ComponentName
  /** Its key in `Model.parts`. */
  readonly key: SingleTask | LayerId
  /** The layer whose approval it learns from, and for which it runs. With none, it always runs. */
  readonly layer?: LayerDefinition
  /** What must come before it, where the project has it: layers, or tasks that give no layer. */
  readonly needs: readonly (LayerId | ComponentName)[]
  readonly gives: readonly LayerId[]
}

type Declaration = (setup: Setup) => Omit<Slot, 'task'>[]

function single(key: SingleTask, id: LayerId, needs: Slot['needs'], gives = [id]): Declaration {
  return (setup) => shownLayers(setup).flatMap((layer) => (layer.id === id ? { key, layer, needs, gives } : []))
}

function forEachLayer(covers: (layer: LayerDefinition, setup: Setup) => boolean, needs: Slot['needs']): Declaration {
  return (setup) =>
    shownLayers(setup).flatMap((layer) =>
      covers(layer, setup) ? { key: layer.id, layer, needs, gives: [layer.id] } : [],
    )
}

/** The chunkers work on tags. Without tags, chunks are a span layer like any other. */
const hasChunker = (setup: Setup): boolean => showsLayer(setup, 'tags')

/** Tags, full tags and lemmas have components of their own. */
const fieldSlots: Declaration = (setup) =>
  forEachLayer(
    ({ id }) => kindNameOf(id) === 'word' && !isBuiltIn(id),
    [],
  )(setup).map((slot) => ({
    ...slot,
    needs: inputsOf(setup, slot.gives[0]).map(({ id }) => id),
  }))

const DECLARATIONS: Readonly<Record<ComponentName, Declaration>> = {
  // The segmenter makes the sentences that the other components annotate, so it has no slot among them.
  segment: () => [],
  tag: single('tag', 'tags', []),
  morphology: single('morphology', 'tags', ['tags'], ['fullTags', 'lemmas']),
  field: fieldSlots,
  chunk: (setup) => (hasChunker(setup) ? single('chunk', 'chunks', ['tags'])(setup) : []),
  parse: single('parse', 'tree', ['tags']),
  spans: forEachLayer(
    ({ id }, setup) => kindNameOf(id) === 'spans' && !(id === 'chunks' && hasChunker(setup)),
    ['tags'],
  ),
  dependency: forEachLayer(
    ({ id }) => id === 'dependencies',
    ['tags', 'lemmas', 'word:upos', 'word:xpos', 'word:feats'],
  ),
}

export const COMPONENT_NAMES = Object.keys(DECLARATIONS) as ComponentName[]

/** Each slot after those that give what it needs, and otherwise in the order given. */
export function inRunningOrder(slots: readonly Slot[]): Slot[] {
  const ordered: Slot[] = []
  for (const waiting = [...slots]; waiting.length > 0;) {
    const waitsFor = ({ needs }: Slot, { task, gives }: Slot): boolean =>
      needs.includes(task) || gives.some((id) => needs.includes(id))
    const next = waiting.findIndex((slot) => !waiting.some((other) => other !== slot && waitsFor(slot, other)))
    if (next < 0) throw Error(`components need each other: ${waiting.map(({ key }) => key).join(', ')}`)
    ordered.push(...waiting.splice(next, 1))
  }
  return ordered
}

function allSlots(setup: Setup): Slot[] {
  return inRunningOrder(COMPONENT_NAMES.flatMap((task) => DECLARATIONS[task](setup).map((slot) => ({ ...slot, task }))))
}

/** The shown layers that a component learns. Trees are left out, since a parser is slow to load and to train. */
export function suggestedLayers(setup: Setup): LayerId[] {
  return [...new Set(allSlots(setup).flatMap(({ task, layer }) => (layer && task !== 'parse' ? layer.id : [])))]
}

/** Whether a component of the task may be stored for this layer, or with none, under the task's name. */
export function canServe(task: ComponentName, layer: LayerDefinition | undefined, setup: Setup): boolean {
  if (task === 'segment') return !layer
  return DECLARATIONS[task]({ ...setup, layers: layer && [layer] }).some(({ key }) => key === (layer?.id ?? task))
}

export function runsFor({ layer }: Slot, layers: readonly LayerId[]): boolean {
  return !layer || layers.includes(approvedWith(layer.id))
}

/** The shown layers that the components for `layers` read but do not learn. */
export function inputLayers(setup: Setup, layers: readonly LayerId[]): LayerId[] {
  const slots = slotsFor(setup, layers)
  const isInput = (id: LayerId): boolean =>
    slots.some(({ needs }) => needs.includes(id)) && !slots.some(({ gives }) => gives.includes(id))
  return shownLayers(setup)
    .map(({ id }) => id)
    .filter(isInput)
}

/** The components for those of the layers that the project shows, in running order. */
export function slotsFor(setup: Setup, layers: readonly LayerId[] = suggestedLayers(setup)): Slot[] {
  return allSlots(setup).filter((slot) => runsFor(slot, layers))
}
