// Works out from a file's first lines what each marker is for.
import { kindNameOf, type LayerId } from '../../../corpus/layers/layer'
import { isBlank, splitAtSpaces } from '../../lines'
import { cellsByColumn } from './align'
import { type Field, fieldIn, MORPHEMES, ownLayerOf, TEXT_MARKERS, usualLayerOf } from './markers'

export interface Layout {
  /** The marker of the line of words. */
  readonly text: string
  /** The marker that starts a sentence, if there is one. */
  readonly record?: string
  readonly isTranslated: boolean
  layerOf(marker: string): LayerId
}

/** The markers whose lines mostly stand in the columns of the words or morphemes above them. */
function alignedMarkers(fields: readonly Field[], text: string): Set<string> {
  const votes = new Map<string, number>()
  let above: string[] = []
  for (const { marker, value, followsBlank } of fields) {
    const usual = usualLayerOf(marker)
    if (marker === text) above = [value]
    else if (usual === MORPHEMES) above.push(value)
    else if (usual && kindNameOf(usual) === 'sentence') above = []
    else if (!usual && !isBlank(value)) {
      const count = splitAtSpaces(value).length
      const fits = (line: string): boolean =>
        !!cellsByColumn(line, value)?.every((cell) => cell.length === 1) && (count > 1 || !followsBlank)
      votes.set(marker, (votes.get(marker) ?? 0) + (above.slice(0, 2).some(fits) ? count : -count))
    }
  }
  return new Set([...votes.keys()].filter((marker) => (votes.get(marker) ?? 0) > 0))
}

export function layoutOf(sample: readonly string[]): Layout {
  const fields = sample.flatMap((text, at) => fieldIn(text, at + 1, isBlank(sample[at - 1] ?? '')) ?? [])
  const markers = fields.map(({ marker }) => marker)
  const text = TEXT_MARKERS.find((marker) => markers.includes(marker)) ?? TEXT_MARKERS[0]
  const repeats = (marker: string): boolean =>
    marker[0] !== '_' && markers.indexOf(marker) < markers.lastIndexOf(marker)
  const leading = [...new Set(markers.slice(0, Math.max(0, markers.indexOf(text))))]
  const record = markers.includes('ref') ? 'ref' : leading.find(repeats)
  const aligned = alignedMarkers(fields, text)
  const layers = new Map<string, LayerId>(record ? [[record, 'sentence:sent_id']] : [])
  const taken = new Set(layers.values())
  function layerOf(marker: string): LayerId {
    const known = layers.get(marker)
    if (known) return known
    const usual = usualLayerOf(marker)
    const isAligned = usual ? kindNameOf(usual) === 'word' : aligned.has(marker)
    const id = usual && !taken.has(usual) ? usual : ownLayerOf(marker, isAligned ? 'word' : 'sentence')
    layers.set(marker, id)
    taken.add(id)
    return id
  }
  const isTranslated = markers.some((marker) => usualLayerOf(marker) === 'sentence:translation')
  return { text, record, isTranslated, layerOf }
}
