import { shareOf, splitAtSpaces } from '../../lines'
import type { Format } from '../format'
import { readConllu } from './read'
import { writeConllu } from './write'

function recognises(lines: readonly string[], named: boolean): boolean {
  const rows = lines.filter((line) => line[0] !== '#')
  const numbered = rows.filter((line) => /^\d+(?:[-.]\d+)?[ \t]/.test(line))
  if (named && numbered.length) return true
  const isWide = (line: string): boolean =>
    line.split('\t').length >= 8 || (splitAtSpaces(line).length === 10 && line.includes(' _'))
  const announced = lines.some((line) => /^# *(?:sent_id|text|newdoc id|global\.columns) *=/.test(line))
  if (announced) return !rows.length || numbered.some(isWide) || numbered.length > rows.length / 2
  return shareOf(numbered, isWide) * numbered.length > rows.length / 4
}

export const conllu: Format = {
  name: 'conllu',
  title: { en: 'CoNLL-U', es: 'CoNLL-U' },
  extensions: ['conllu'],
  recognises,
  read: readConllu,
  write: writeConllu,
  loses: ({ tokens, tagColumn }) =>
    !tagColumn && tokens.some(({ tag }) => tag && /\s/.test(tag.value))
      ? { en: 'spaces inside tags, which become “_”', es: 'los espacios dentro de las etiquetas, que pasan a ser «_»' }
      : undefined,
  keepsLayer: () => true,
  keeps: () => [
    'tags',
    'fullTags',
    'lemmas',
    'chunks',
    'tree',
    'conlluColumns',
    'multiwords',
    'emptyNodes',
    'comments',
    'documents',
    'spacing',
    'innerSpaces',
    'slashesInTags',
    'status',
  ],
}
