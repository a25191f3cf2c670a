// WebAnno TSV 3, the format of INCEpTION and WebAnno.
import { miscFields } from '../conllu/misc-fields'
import type { Format } from '../format'
import { readWebAnno } from './read'
import { writeWebAnno } from './write'

const RAW_COLUMNS = {
  en: 'enhanced dependencies, and the values of MISC that are not layers',
  es: 'las dependencias enriquecidas y los valores de MISC que no son capas',
}

const hasRawValues = (misc: string | undefined): boolean =>
  miscFields(misc).some(([key]) => !/^(?:Spaces?After|Chunk|FullTag)$/.test(key))

export const webanno: Format = {
  name: 'webanno',
  title: { en: 'WebAnno TSV 3 (INCEpTION)', es: 'WebAnno TSV 3 (INCEpTION)' },
  extensions: ['tsv'],
  recognises: ([first = '']) => first.startsWith('#FORMAT=WebAnno TSV 3'),
  read: readWebAnno,
  write: writeWebAnno,
  keeps: ({ tokens }) => [
    'tags',
    'fullTags',
    'lemmas',
    'chunks',
    'conlluColumns',
    'innerSpaces',
    'slashesInTags',
    ...(tokens.some(({ surface }) => surface) ? [] : (['spacing'] as const)),
  ],
  keepsLayer: () => true,
  loses: ({ tokens }) =>
    tokens.some(({ columns }) => columns?.deps ?? hasRawValues(columns?.misc)) ? RAW_COLUMNS : undefined,
}
