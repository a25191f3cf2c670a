import { releaseField } from '../../../../core/corpus/field-edits'
import { kindNameOf, type LayerDefinition } from '../../../../core/corpus/layers/layer'
import { labelsOf } from '../../../../core/corpus/layers/project-layers'
import { fieldOf } from '../../../../core/corpus/layers/word-field'
import type { Project } from '../../../../core/corpus/project'
import { setFieldAndReopen } from '../../../../core/corpus/retag'
import type { Token } from '../../../../core/corpus/sentence'
import { isFeatureChange, withFeatureChange } from '../../../../core/corpus/single-features'
import { setFullTag } from '../../../../core/tasks/morphology/edits'
import { currentProject } from '../../../project/corpus'
import { moveToWord, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { onOneWord, reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { definitionInHand } from '../../../workspace/shown-layers'
import { focusValueSearch, KEYED_CANDIDATES, valueSearch } from '../value-search'
import { valueOf } from './line'
import { t } from './messages'
import { editMisc } from './misc'
import { rankedValues } from './ranked-values'

const group = 'tags'
const tokenAtCursor = (): Token => shownSentence().tokens[useCursor.getState().word]

/** Pins the value on the word under the cursor, and moves on to the next word. After one feature, more may follow. */
export function applyValue(layer: LayerDefinition, chosen: string): void {
  const [sentence, token] = [shownSentence(), tokenAtCursor()]
  const { word } = useCursor.getState()
  const isOneFeature = layer.values === 'features' && isFeatureChange(chosen)
  const value = isOneFeature ? withFeatureChange(valueOf(token, layer.id), chosen) : chosen
  const label = t.both('valueSet', { word: token.form, from: valueOf(token, layer.id) || '–', to: value || '–' })
  // A full tag decides the short tag too.
  const result =
    layer.id === 'fullTags'
      ? setFullTag(sentence, word, currentProject().tagset, value)
      : setFieldAndReopen(currentProject(), sentence, layer, word, value)
  if (reviseSentence(label, result) && !isOneFeature) moveToWord(word + 1)
}

/** A command's availability and effect, for the word field in hand. */
function onField(
  run: (layer: LayerDefinition) => unknown,
  available: (layer: LayerDefinition) => boolean = () => true,
): Pick<Command, 'group' | 'available' | 'run'> {
  return {
    group,
    available() {
      const layer = definitionInHand()
      return !!layer && kindNameOf(layer.id) === 'word' && onOneWord() && available(layer)
    },
    run() {
      const layer = definitionInHand()
      return layer && run(layer)
    },
  }
}

const takeCandidate = (rank: number): Command => ({
  id: `candidate-${rank}`,
  title: t.both('takeCandidate', { rank }),
  series: { title: t.both('takeCandidates'), keys: `1…${KEYED_CANDIDATES}` },
  keys: [String(rank)],
  ...onField(
    (layer) => applyValue(layer, rankedValues(layer)[rank - 1].name),
    (layer) => rankedValues(layer).length >= rank,
  ),
})

export const unpinValue: Command = {
  id: 'release-tag',
  title: t.both('release'),
  keys: ['Backspace'],
  ...onField(
    ({ id }) => reviseSentence(t.both('release'), releaseField(shownSentence(), id, useCursor.getState().word)),
    ({ id }) => (fieldOf(tokenAtCursor(), id)?.origin ?? 'model') !== 'model',
  ),
}

export const editValue: Command = {
  id: 'edit-value',
  title: t.both('editValue'),
  keys: ['Shift+F2'],
  ...onField(({ id }) => setTimeout(() => valueSearch.current?.focus(valueOf(tokenAtCursor(), id)))),
}

/** The keys that the user has given to a layer's labels. */
function labelCommands(project: Project, layer: LayerDefinition): Command[] {
  return labelsOf(project, layer.id).flatMap(({ name, key }) =>
    key
      ? {
          id: `${layer.id}-${name}`,
          title: t.both('labelAs', { name }),
          keys: [key],
          ...onField(
            () => applyValue(layer, name),
            ({ id }) => id === layer.id,
          ),
        }
      : [],
  )
}

export function wordFieldCommands(project: Project, layers: readonly LayerDefinition[]): Command[] {
  return [
    ...Array.from({ length: KEYED_CANDIDATES }, (_, index) => takeCandidate(index + 1)),
    // No key is bound: any character typed among the words starts the search.
    { id: 'find-tag', title: t.both('findTag'), keys: ['a…z'], ...onField(() => setTimeout(focusValueSearch)) },
    editValue,
    unpinValue,
    editMisc,
    ...layers.flatMap((layer) => labelCommands(project, layer)),
  ]
}
