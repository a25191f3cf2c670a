import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { Random } from '../base/random'
import { approve, withoutLayers } from '../corpus/approval'
import { applyChanges } from '../corpus/edit'
import { mapArcs } from '../corpus/layers/dependency'
import { acrossLayers, fingerprintLayers, kindOf, layersIn } from '../corpus/layers/kinds'
import { withSentenceField } from '../corpus/layers/sentence-field'
import { withSpans } from '../corpus/layers/spans'
import { EVERY_LAYER, layeredSentences } from '../corpus/layers/testing'
import { fieldValues, mapField } from '../corpus/layers/word-field'
import { wordsOf } from '../corpus/sentence'
import { accepted, sentenceOf } from '../corpus/testing'
import { deleteWord, insertWord } from '../corpus/token-edits'
import { readArchive } from '../io/archive/read'
import { SAMPLE_ARCHIVE } from '../io/archive/testing'
import { writeArchive } from '../io/archive/write'
import { adjudicate, changesFor } from './adjudicate'
import { withSharedFields, withUnaided } from './annotators'
import { blindCopy } from './blind-copy'
import { widerLayers } from './compatibility'
import { mergeWork } from './merge'
import { findPassages } from './passages'
import { shareOf } from './share'
import { adjudicationStatusOf, teamAgreement } from './survey'

const IDS = EVERY_LAYER.map(({ id }) => id)
const OWN = IDS.filter((id) => id !== 'lemmas')
const APPROVABLE = OWN.filter((id) => !id.startsWith('sentence:'))
const GLOSS = 'word:Gloss'
const OPTIONS = { seed: 15, numRuns: 25 }

const raw = (line) => sentenceOf(line, { id: 's1', position: 'a1' })
const read = (sentence, ids = APPROVABLE) => accepted(approve({ ...sentence, position: 'a1' }, ids))
const blank = (sentence) => blindCopy(sentence, { kept: [], unaided: true })
const glossed = (sentence, line) =>
  mapField(sentence, GLOSS, (own, at) =>
    line.split(' ')[at] === '_' ? own : { value: line.split(' ')[at], origin: 'person' },
  )
const passageOf = (gold, versions) =>
  findPassages([gold], new Map(Object.entries(versions).map(([name, one]) => [name, [one]]))).passages[0]

function settle(passage, pick) {
  const choices = new Map()
  for (;;) {
    const verdict = adjudicate(passage, choices, EVERY_LAYER)
    const open = verdict.differences.find(({ chosen }) => chosen === undefined)
    if (!open) return verdict
    const name = pick()
    choices.set(open.key, (open.options.find(({ annotators }) => annotators.includes(name)) ?? open.options[0]).text)
  }
}

test('the bytes of a share hold the chosen layers and nothing of any other', () => {
  const check = (sentence, kept, unaided) => {
    // Each layer's values say which layer they are of.
    const gold = IDS.reduce(
      (one, id, at) =>
        [...'ABC'].reduce((own, label) => kindOf(id).relabel(own, id, `SECRET${label}`, `SECRET${at}`), one),
      withSentenceField(read(sentence), IDS.at(-1), `SECRET${IDS.length - 1}`),
    )
    const project = withSharedFields(
      withUnaided({ ...SAMPLE_ARCHIVE.project, layers: EVERY_LAYER }, ['A'], unaided),
      kept,
    )
    const versions = new Map(Object.entries({ '': [gold], A: [blindCopy(gold, { kept, unaided })] }))
    const bytes = writeArchive(shareOf({ ...SAMPLE_ARCHIVE, project, versions, history: [] }, 'A', 'fresh'))
    const text = Object.values(unzipSync(bytes))
      .map((file) => strFromU8(file))
      .join()
    const expected = IDS.flatMap((id, at) => (kept.includes(id === 'lemmas' ? 'tags' : id) ? `SECRET${at}` : []))
    expect([...new Set(text.match(/SECRET\w*/g))].sort()).toEqual(expected)
    const share = readArchive(bytes, 'share.glosa')
    expect(share.project.layers).toEqual(EVERY_LAYER)
    expect(layersIn(share.versions.get('A')[0])).toHaveLength(expected.length)
  }
  fc.assert(fc.property(layeredSentences('SECRET'), fc.subarray(OWN), fc.boolean(), check), OPTIONS)
})

test('unapproved values go along only as a file’s suggestions, to someone who is to see suggestions', () => {
  const check = (sentence) => {
    const isSuggested = !sentence.approved && sentence.tokens[0].tag.origin === 'file'
    expect(layersIn(blindCopy(sentence, { kept: [], unaided: false }))).toHaveLength(isSuggested ? IDS.length - 1 : 0)
    expect(JSON.stringify(blank(sentence))).not.toContain('SECRET')
  }
  fc.assert(fc.property(layeredSentences('SECRET'), check), OPTIONS)
})

/** A copy in which the sentence was edited at these times. */
const copyOf = (sentence, ...times) => ({
  versions: new Map([['A', [sentence]]]),
  history: times.map((at) => ({
    at,
    annotator: 'A',
    label: { en: 'Edit', es: 'Editar' },
    undone: false,
    sentences: ['s1'],
  })),
})

test('different layers made in two copies merge into one sentence, in either order', () => {
  const check = (sentence, ids) => {
    const whole = read(sentence)
    const [one, other] = [ids, OWN.filter((id) => !ids.includes(id))].map((own, at) =>
      copyOf(withoutLayers(whole, own), at + 1),
    )
    const { versions } = mergeWork(one, other)
    expect([...versions.keys()]).toEqual(['A'])
    expect(fingerprintLayers(versions.get('A')[0], IDS)).toBe(fingerprintLayers(whole, IDS))
    expect(versions.get('A')[0].approved).toEqual(whole.approved)
    expect(mergeWork(other, one).versions).toEqual(versions)
  }
  fc.assert(fc.property(layeredSentences(), fc.subarray(OWN), check), OPTIONS)
})

test('different words merge, a clash keeps both, and a stored merge survives one copy’s later edit', () => {
  const start = raw('a b c')
  const glossesIn = ({ versions }) => [...versions.values()].map(([one]) => fieldValues(one, GLOSS).join())
  const [laptop, desk] = [copyOf(glossed(start, 'X _ _'), 1), copyOf(glossed(start, '_ Y _'), 2)]
  const stored = readArchive(writeArchive({ ...SAMPLE_ARCHIVE, ...mergeWork(laptop, desk) }), 'team.glosa')
  expect(glossesIn(stored)).toEqual(['X,Y,'])
  expect(glossesIn(mergeWork(stored, copyOf(glossed(start, '_ Y Z'), 2, 3)))).toEqual(['X,Y,Z'])
  expect(glossesIn(mergeWork(laptop, copyOf(glossed(start, 'W Y _'), 2)))).toEqual(['W,Y,', 'X,,'])
})

/** A sentence with the same number of words is rare, so a pool of sentences is drawn once. */
const POOL = fc.sample(layeredSentences(), OPTIONS)
const sameWords = fc.constantFrom(
  ...POOL.flatMap((a) => POOL.filter((b) => b !== a && b.tokens.length === a.tokens.length).map((b) => [a, b])),
)

test('any mix of answers is sound in every layer, with one dependency tree, and one annotator’s answers give theirs', () => {
  const check = ([first, second], seed) => {
    const random = new Random(seed)
    const A = read(first)
    // Heads that point the other way can make cycles and second roots with A's.
    const { length } = A.tokens
    const copied = acrossLayers(blank(A), IDS, (kind, one, id) => kind.copy(second, id, one))
    const B = read(
      mapArcs(copied, (arc, at) => ({ ...arc, head: at === length - 1 ? 0 : at + 2 + random.below(length - at - 1) })),
    )
    const passage = passageOf(blank(A), { A, B })
    const verdict = settle(passage, () => 'AB'[random.below(2)])
    const [mixed] = verdict.sentences
    expect(IDS.filter((id) => !kindOf(id).isSound(mixed, id))).toEqual([])
    expect(mixed.approved).toEqual(A.approved)
    const heads = mixed.tokens.map(({ columns }) => +columns.head)
    expect(heads.filter((head) => head === 0)).toHaveLength(1)
    for (const head of heads) expect(heads.reduce((at) => at && heads[at - 1], head)).toBe(0)
    expect(fingerprintLayers(settle(passage, () => 'B').sentences[0], IDS)).toBe(fingerprintLayers(B, IDS))
    const [gold] = applyChanges(passage.gold, changesFor(passage, verdict, undefined))
    expect(adjudicationStatusOf(passageOf(gold, { A, B })).status).toBe('settled')
    for (const id of IDS) {
      expect(adjudicationStatusOf(passageOf(gold, { A, B: kindOf(id).blank(B, id) })).status).not.toBe('settled')
    }
  }
  fc.assert(fc.property(sameWords, fc.nat(), check), OPTIONS)
})

test('an inserted or deleted word is asked about, and the other layers follow the answer', () => {
  const check = (sentence, word, inserts, name) => {
    const given = withoutLayers(read(sentence), [GLOSS, 'spans:Names'])
    const gold = { ...given, approved: undefined }
    const at = word % gold.tokens.length
    const edited = accepted(inserts ? insertWord(blank(gold), at, 'before', 'new') : deleteWord(blank(gold), at))
    const named = withSpans(edited, 'spans:Names', [{ start: 0, end: edited.tokens.length, label: 'A' }], 'person')
    const A = read(glossed(named, wordsOf(named).join(' ')), [GLOSS, 'spans:Names'])
    const passage = passageOf(gold, { A })
    const verdict = settle(passage, () => name)
    const [after] = applyChanges([gold], changesFor(passage, verdict, undefined))
    expect(verdict.differences.map(({ kind }) => kind)).toEqual(['words'])
    expect(wordsOf(after)).toEqual(wordsOf(name ? A : gold))
    expect(IDS.filter((id) => !layersIn(after).includes(id) && id !== 'chunks')).toEqual([])
    expect(IDS.filter((id) => !kindOf(id).isSound(after, id))).toEqual([])
    expect(after.tokens.filter(({ form, fields }) => fields?.[GLOSS] && fields[GLOSS].value !== form)).toEqual([])
    expect(adjudicationStatusOf(passageOf(after, { A })).status).toBe('settled')
  }
  fc.assert(fc.property(layeredSentences(), fc.nat(), fc.boolean(), fc.constantFrom('A', ''), check), OPTIONS)
})

test('each kind has its measure, and the order of features does not count', () => {
  const made = (gloss, features, heads, end, text) => {
    let one = glossed(raw('a b c d'), gloss)
    one = mapField(one, 'word:feats', () => ({ value: features, origin: 'person' }))
    one = mapArcs(one, (_, at) => ({ head: heads[at], relation: at === end ? 'x' : 'y', origin: 'person' }))
    one = withSpans(
      one,
      'spans:Names',
      [
        { start: 0, end: 1, label: 'A' },
        { start: 1, end, label: 'B' },
      ],
      'person',
    )
    return read(withSentenceField(one, 'sentence:text_en', text), [GLOSS, 'word:feats', 'spans:Names', 'dependencies'])
  }
  const [A, B] = [
    made('P Q P Q', 'A=1|B=2', [0, 1, 1, 1], 2, 'one'),
    made('P Q P P', 'B=2|A=1', [0, 3, 1, 1], 3, 'two'),
  ]
  const layers = [...EVERY_LAYER, { id: 'word:feats', values: 'features' }]
  expect(teamAgreement([passageOf(blank(A), { A, B })], ['A', 'B'], { layers }).layers).toMatchObject([
    { layer: { id: GLOSS }, observed: 75, cohen: 0.5 },
    { layer: { id: 'spans:Names' }, f1: 50 },
    { observed: 50, heads: { observed: 75 }, attachments: { observed: 25 } },
    { measure: 'texts', observed: 0, items: 1 },
    { layer: { id: 'word:feats' }, observed: 100 },
  ])
})

test('another copy’s new layers and labels are found', () => {
  const project = { ...SAMPLE_ARCHIVE.project, layers: [{ id: GLOSS }, { id: 'spans:Names', labels: [{ name: 'Z' }] }] }
  const theirs = [{ id: GLOSS }, { id: 'spans:Names', labels: [{ name: 'A' }], nested: true }, { id: 'word:Tone' }]
  expect(widerLayers(project, theirs)).toEqual([{ ...theirs[1], labels: [{ name: 'Z' }, { name: 'A' }] }, theirs[2]])
})

test('a passage settled in release 0.1.0 stays settled, until a new layer is approved', () => {
  const { versions } = readArchive(readFileSync('releases/0.1.0/browser/harbour.glosa'), 'harbour')
  const settled = findPassages(versions.get(''), versions).passages.filter(
    ({ gold }) => gold[0].adjudicated !== undefined,
  )
  expect(new Set(settled.map((one) => adjudicationStatusOf(one).status))).toEqual(new Set(['settled']))
  const later = [...settled[0].versions].map(([name, own]) => [name, own.map((one) => read(one, [GLOSS]))])
  expect(adjudicationStatusOf({ ...settled[0], versions: new Map(later) }).status).not.toBe('settled')
})
