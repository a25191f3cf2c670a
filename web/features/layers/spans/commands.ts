import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { labelsOf } from '../../../../core/corpus/layers/project-layers'
import { spansOf } from '../../../../core/corpus/layers/spans'
import type { Project } from '../../../../core/corpus/project'
import { overlap } from '../../../../core/corpus/revise'
import { layerInHand, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { isCursorInWords, selectedWords, shownSentence, targetWords } from '../../../workspace/open-sentence'
import { focusValueSearch, KEYED_CANDIDATES } from '../value-search'
import { applyLabel, releaseTargetSpans, removeTargetSpans, selectEnclosing, stepEdge } from './actions'
import { t, type Worded, worded } from './messages'
import { activeSpanLayer, spanAt } from './target'

type Test = (layer: LayerDefinition) => boolean

const hasSelection = (): boolean => selectedWords() !== undefined
const isInHand: Test = ({ id }) => layerInHand() === id
const takesLabels: Test = (layer) => hasSelection() || isInHand(layer)
const isInSpan: Test = (layer) => spanAt(shownSentence(), layer, useCursor.getState()) >= 0
const touchesSpan: Test = ({ id }) => !!spansOf(shownSentence(), id)?.some((span) => overlap(span, targetWords()))

/** A command on the active span layer. */
function spanCommand(
  id: string,
  title: Command['title'],
  keys: string[],
  run: (layer: LayerDefinition) => unknown,
  available: Test = () => true,
): Command {
  return {
    id,
    group: 'chunks',
    title,
    keys,
    available() {
      const layer = activeSpanLayer()
      return !!layer && isCursorInWords() && available(layer)
    },
    run() {
      const layer = activeSpanLayer()
      return layer && run(layer)
    },
  }
}

export function removeCommand(...layers: readonly LayerDefinition[]): Command {
  const title = t.both(worded('remove', ...layers))
  return spanCommand('remove-chunk', title, ['Delete', 'Shift+Backspace'], removeTargetSpans, touchesSpan)
}

function labelCommands(project: Project, layer: LayerDefinition): Command[] {
  return labelsOf(project, layer.id).map(({ name, key }, rank) => ({
    ...spanCommand(
      `label-${layer.id}-${name}`,
      t.both('labelAs', { label: name }),
      [...(key ? [key] : []), ...(rank < KEYED_CANDIDATES ? [String(rank + 1)] : [])],
      () => applyLabel(layer, name),
      (active) => active.id === layer.id && takesLabels(layer),
    ),
    series: { title: t.both('labelKeys'), keys: 'a…z' },
  }))
}

export function spanCommands(project: Project, layers: readonly LayerDefinition[]): Command[] {
  const title = (key: Worded): Command['title'] => t.both(worded(key, ...layers))
  const nextLayer = (active: LayerDefinition): void => {
    const step = takesLabels(active) ? 1 : 0
    useCursor.setState({ layer: layers[(layers.findIndex(({ id }) => id === active.id) + step) % layers.length].id })
  }
  return [
    spanCommand('select-chunk', title('select'), ['Shift+ArrowUp'], selectEnclosing),
    spanCommand('find-label', title('findLabel'), ['Enter'], focusValueSearch, hasSelection),
    removeCommand(...layers),
    spanCommand('endRight', title('endRight'), ['Alt+ArrowRight'], (layer) => stepEdge(layer, 'end', 1), isInSpan),
    spanCommand('endLeft', title('endLeft'), ['Alt+ArrowLeft'], (layer) => stepEdge(layer, 'end', -1), isInSpan),
    spanCommand(
      'startRight',
      title('startRight'),
      ['Alt+Shift+ArrowRight'],
      (layer) => stepEdge(layer, 'start', 1),
      isInSpan,
    ),
    spanCommand(
      'startLeft',
      title('startLeft'),
      ['Alt+Shift+ArrowLeft'],
      (layer) => stepEdge(layer, 'start', -1),
      isInSpan,
    ),
    spanCommand('release-chunks', title('release'), ['Alt+Backspace'], releaseTargetSpans),
    { ...spanCommand('release-in-hand', title('release'), ['Backspace'], releaseTargetSpans, isInHand), alias: true },
    ...(layers.length > 1 ? [spanCommand('next-span-layer', t.both('nextLayer'), ['Alt+c'], nextLayer)] : []),
    ...layers.flatMap((layer) => labelCommands(project, layer)),
  ]
}
