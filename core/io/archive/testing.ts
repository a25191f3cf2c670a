// A small project with one of everything. samples/version-1.glosa holds it, so it must stay as it is.
import { appendSentences } from '../../corpus/position'
import { sentenceOf, treeSentenceOf } from '../../corpus/testing'
import type { Archive } from './archive'

const SAVED_AT = Date.UTC(2026, 11, 21)

const own = appendSentences(
  [
    sentenceOf('[NP! Owls/N!] hunt/V!', {
      document: 'night',
      approved: { tags: 'read', chunks: 'read' },
      effort: { approvedAt: SAVED_AT, corrections: 1 },
      note: { text: 'Or a noun?', flagged: true },
    }),
    treeSentenceOf('(S (NP Ñandúes/N?) (VP run/V *T*))', { document: 'day', comments: ['# source = invented'] }),
  ],
  { existing: [], idPrefix: 'a' },
)

export const SAMPLE_ARCHIVE: Archive = {
  project: {
    id: 'sample1',
    name: 'Birds',
    createdAt: SAVED_AT - 1000,
    language: 'en',
    annotator: '',
    tagset: {
      name: 'Small',
      tags: [{ name: 'N', meaning: { en: 'noun', es: 'nombre' }, upos: 'NOUN' }, { name: 'V' }],
      chunks: [{ name: 'NP', key: 'n' }],
      phrases: [{ name: 'S' }, { name: 'NP' }, { name: 'VP' }],
      roles: [],
    },
    methods: { tag: { method: 'crf' } },
    resources: { notes: { text: 'owls\tN\r\n', draft: 'owls\t' } },
    settings: { sample: { shown: [1, 2] } },
  },
  savedAt: SAVED_AT,
  versions: new Map([
    ['', own],
    ['second/ñ', [{ ...own[0], tokens: sentenceOf('Owls/N! hunt/N!').tokens }]],
  ]),
  history: [{ at: SAVED_AT, annotator: '', label: { en: 'Tag', es: 'Etiquetar' }, undone: false, sentences: ['a-1'] }],
  files: [{ key: 'sample/bytes', bytes: Uint8Array.of(0, 255, 7), details: { name: 'First' } }],
}

/** A project with a layer of every kind. samples/version-2.glosa holds it, so it must stay as it is. */
export const LAYERED_ARCHIVE: Archive = {
  ...SAMPLE_ARCHIVE,
  project: {
    ...SAMPLE_ARCHIVE.project,
    layers: [
      { id: 'tags' },
      { id: 'word:Morphemes', values: 'text', hidden: true },
      { id: 'word:Gloss', title: 'English gloss', values: 'text', alignsWith: 'word:Morphemes' },
      { id: 'spans:Names', labels: [{ name: 'ORG', key: 'o' }, { name: 'LOC' }], closed: true, nested: true },
      { id: 'tree' },
      { id: 'dependencies', labels: [{ name: 'root' }, { name: 'nmod' }] },
      { id: 'sentence:text_en' },
    ],
  },
  versions: new Map([
    [
      '',
      [
        {
          ...own[0],
          tokens: [
            {
              form: 'Zoo',
              after: ' ',
              tag: { value: 'N', origin: 'imported' },
              fields: { 'word:Gloss': { value: 'zoo', origin: 'person' } },
              columns: { head: '0', deprel: 'root' },
            },
            { form: 'Lugo', after: '', columns: { head: '1', deprel: 'nmod' }, arcOrigin: 'model' },
          ],
          spanLayers: {
            'spans:Names': {
              spans: [
                { label: 'ORG', start: 0, end: 2, origin: 'imported' },
                { label: 'LOC', start: 1, end: 2, origin: 'file' },
              ],
            },
          },
          comments: ['# text_en = Lugo Zoo'],
          approved: { 'word:Gloss': 'read', 'spans:Names': 'unseen' },
        },
        own[1],
      ],
    ],
  ]),
}
