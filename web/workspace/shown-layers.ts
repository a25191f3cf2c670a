import { type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../../core/corpus/layers/layer'
import { findLayer, shownLayers } from '../../core/corpus/layers/project-layers'
import type { Project } from '../../core/corpus/project'
import { currentProject } from '../project/corpus'
import { layerInHand } from '../project/cursor'
import type { LayerEditor } from './layer-editor'
import { contributions } from './plugin-registry'

export function editorOf(id: LayerId): LayerEditor {
  return contributions('editors')[0][kindNameOf(id)]
}

export function shownOfKind(project: Project, kind: KindName): LayerDefinition[] {
  return shownLayers(project).filter(({ id }) => kindNameOf(id) === kind)
}

/** The editor of each kind that the project shows, with the layers of that kind. */
export function shownEditors(project: Project): { editor: LayerEditor; layers: LayerDefinition[] }[] {
  const kinds = new Set(shownLayers(project).map(({ id }) => kindNameOf(id)))
  return [...kinds].map((kind) => ({ editor: contributions('editors')[0][kind], layers: shownOfKind(project, kind) }))
}

/** The layers of the interlinear text, from the top down: arcs and spans stand over the words, and word fields under them. */
export function lineLayers(project: Project): LayerDefinition[] {
  return (['dependency', 'spans', 'word'] as const).flatMap((kind) => shownOfKind(project, kind))
}

export function definitionInHand(): LayerDefinition | undefined {
  const id = layerInHand()
  return id && findLayer(currentProject(), id)
}

/** The layer that takes a label while words are selected. */
export function layerForSelection(): LayerDefinition | undefined {
  return contributions('editors')[0].spans.layerForSelection?.()
}
