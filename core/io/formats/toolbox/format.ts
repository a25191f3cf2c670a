// The interlinear text of SIL's Toolbox and Shoebox, which ELAN exports too.
import { kindNameOf } from '../../../corpus/layers/layer'
import type { Format } from '../format'
import { fieldIn, TEXT_MARKERS } from './markers'
import { readToolbox } from './read'
import { writeToolbox } from './write'

const SPACES = {
  en: 'spaces inside lemmas and word fields, which become “_”',
  es: 'los espacios dentro de los lemas y los campos de palabra, que pasan a ser «_»',
}

function recognises(lines: readonly string[]): boolean {
  const markers = lines.map((line) => fieldIn(line, 0)?.marker)
  const isMostlyMarked = markers.filter(Boolean).length > lines.length / 2
  return (
    markers[0] === '_sh' ||
    ((!!markers[0] || isMostlyMarked) && TEXT_MARKERS.some((marker) => markers.includes(marker)))
  )
}

export const toolbox: Format = {
  name: 'toolbox',
  title: { en: 'Toolbox interlinear text', es: 'Texto interlineal de Toolbox' },
  extensions: ['tbt', 'sfm'],
  recognises,
  read: readToolbox,
  write: writeToolbox,
  keeps: () => ['tags', 'fullTags', 'lemmas', 'documents', 'slashesInTags'],
  keepsLayer: (id) => ['word', 'sentence'].includes(kindNameOf(id)),
  loses: ({ tokens }) =>
    tokens.some(({ lemma, fields = {} }) => [lemma, ...Object.values(fields)].some((one) => one?.value.includes(' ')))
      ? SPACES
      : undefined,
}
