import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { applyChanges } from '../corpus/edit'
import { appendSentences } from '../corpus/position'
import { wordsOf } from '../corpus/sentence'
import { mergeSentences, splitSentence } from '../corpus/sentence-edits'
import { accepted, invariantsBrokenBy, lineOf, sentenceOf, treeSentenceOf } from '../corpus/testing'
import { mergeTokens, splitToken } from '../corpus/token-edits'
import { readArchive } from '../io/archive/read'
import { SAMPLE_ARCHIVE } from '../io/archive/testing'
import { writeArchive } from '../io/archive/write'
import { adjudicate, changesFor } from './adjudicate'
import { withUnaided } from './annotators'
import { blindCopy } from './blind-copy'
import { mergeWork } from './merge'
import { findPassages } from './passages'
import { heldBy, shareOf } from './share'
import { lettersOf } from './word-alignment'

const BLIND = { kept: [], unaided: true }
const secret = (what, origin = 'file') => ({ value: `SECRET-${what}`, origin })

/** Every value that is not text says SECRET. */
function annotated(line, rest) {
  const { tokens, tree } = treeSentenceOf(`(SECRET-phrase? ${line} *SECRET-trace*)`)
  return {
    tokens: tokens.map((token, at) => ({
      ...token,
      tag: secret('tag'),
      fullTag: secret('full'),
      lemma: secret('lemma'),
      note: { text: 'SECRET-note' },
      columns: { xpos: `SECRET-${token.form}`, head: at ? '1' : '0', deprel: 'SECRET-rel', misc: 'Chunk=B-SECRET' },
      later: 'SECRET-field',
    })),
    tree: { ...tree, rejected: [{ start: 0, end: 1, label: 'SECRET-rejected' }] },
    chunks: [{ start: 0, end: 1, label: 'SECRET-chunk', origin: 'file' }],
    emptyNodes: [{ afterWords: 1, columns: { form: 'SECRET-elided' } }],
    comments: [`# text = ${line}`, `# glosa_tree = (SECRET ${line})`, '# text_gloss = SECRET'],
    note: { text: `SECRET-remark on ${line}` },
    dismissed: ['SECRET-dismissed'],
    later: 'SECRET-field',
    ...rest,
  }
}

const multiwords = [{ start: 1, end: 3, form: 'del', columns: { misc: 'SECRET-range' } }]
const goldOf = (rest) =>
  appendSentences(
    [
      annotated('vino de el mar', { multiwords, ...rest }),
      annotated('owls hunt mice', rest),
      annotated('so long', rest),
    ],
    { existing: [], idPrefix: 's' },
  )
const APPROVED = { approved: { tags: 'read', chunks: 'read', tree: 'read' } }

function projectWith(gold, own, unaided) {
  const label = { en: 'SECRET-edit', es: 'SECRET-edit' }
  const project = {
    ...SAMPLE_ARCHIVE.project,
    starter: 'starter/own',
    resources: { 'tag-dictionary': { text: 'owls\tSECRET-learned' } },
    settings: { tagsetDraft: 'SECRET-setting' },
  }
  return {
    ...SAMPLE_ARCHIVE,
    project: withUnaided(project, ['A'], unaided),
    versions: new Map(Object.entries({ '': gold, A: own, B: gold })),
    history: ['', 'B'].map((annotator) => ({ at: 1, annotator, label, undone: false, sentences: ['s-1'] })),
    files: ['starter/own', 'lab/kept'].map((key) => ({ key, bytes: strToU8(`SECRET-${key}`) })),
  }
}

function secretsIn(archive) {
  const files = Object.entries(unzipSync(writeArchive(archive)))
  const text = files.map(([name, bytes]) => `${name} ${strFromU8(bytes)}`).join(' ')
  expect(text).toContain('owls hunt mice')
  return [...new Set(text.match(/SECRET[\w/-]*/g))].sort()
}

test('the bytes of a blind share hold no answer, even from a version that was shared out with them', () => {
  for (const gold of [goldOf(APPROVED), goldOf({})]) {
    const own = gold.map((one) => blindCopy(one, BLIND))
    expect(secretsIn(projectWith(gold, own, true)).length).toBeGreaterThan(20)
    expect(secretsIn(shareOf(projectWith(gold, own, true), 'A', 'fresh'))).toEqual([])
  }
  expect(secretsIn(shareOf(projectWith(goldOf({}), goldOf({}), true), 'A', 'fresh'))).toEqual([])
})

test('a share with suggestions holds what makes them, and no approved value', () => {
  const gold = goldOf(APPROVED)
  const own = gold.map((one) => blindCopy(one, { ...BLIND, unaided: false }))
  expect(secretsIn(shareOf(projectWith(gold, own, false), 'A', 'fresh'))).toEqual([
    'SECRET-learned',
    'SECRET-starter/own',
  ])
})

test('approved tags go along alone when asked for, unless they were accepted unseen', () => {
  const secretsFor = (tags) => {
    const gold = goldOf({ approved: { tags } })
    const own = gold.map((one) => blindCopy(one, { ...BLIND, kept: ['tags', 'chunks', 'tree'] }))
    return secretsIn(shareOf(projectWith(gold, own, true), 'A', 'fresh'))
  }
  expect([secretsFor('read'), secretsFor('unseen')]).toEqual([['SECRET-full', 'SECRET-lemma', 'SECRET-tag'], []])
})

test('an untouched share that comes back changes nothing, though less went out than the version holds', () => {
  const archive = projectWith(goldOf({}), goldOf({}), true)
  const back = readArchive(writeArchive(shareOf(archive, 'A', 'fresh')), 'back.glosa')
  expect(mergeWork(archive, back).outcomes).toMatchObject([{ isNews: false }])
})

const tagged = (sentence, value = 'SECRET-tag') => ({
  ...sentence,
  tokens: sentence.tokens.map((token) => ({ ...token, tag: { value, origin: 'person' } })),
  approved: { tags: 'read' },
})

function adjudicated(gold, versions) {
  const { passages } = findPassages(gold, new Map(Object.entries(versions)))
  const changes = passages.flatMap((one) => changesFor(one, adjudicate(one), gold[one.start + one.gold.length]))
  return applyChanges(gold, changes)
}

test('what was withheld is still in the gold version after adjudication', () => {
  const gold = goldOf({})
  const after = adjudicated(gold, { A: gold.map((one) => tagged(blindCopy(one, BLIND))) })
  expect(after).toMatchObject(gold.map((one) => tagged(one)))
})

test('another tag drops the withheld full tag alone', () => {
  const gold = goldOf({})
  const [{ tokens }] = adjudicated(gold, { A: [tagged(blindCopy(gold[0], BLIND), 'N')] })
  expect([tokens[0].lemma, tokens[0].fullTag, tokens[0].columns.xpos]).toEqual([
    secret('lemma'),
    undefined,
    'SECRET-vino',
  ])
})

test('what was withheld follows the words through an annotator’s splits and joins', () => {
  const edits = [
    (one, word) => [[mergeTokens(one, word, word + 2)], 1],
    (one, word) => [[splitToken(one, word, [...one.tokens[word].form.replaceAll('_', '')])], 1],
    (one, word) => [[splitToken(one, word, ['x', 'y'])], 1],
    (one, word, _, id) => [[splitSentence(one, word, id)].flat(), 1],
    (one, _, next) => (next ? [[mergeSentences(one, next)], 2] : [[one], 1]),
  ]
  const gold = goldOf({})
  const check = (steps) => {
    const own = gold.map((one) => blindCopy(one, BLIND))
    steps.forEach(([kind, index, word], step) => {
      const at = index % own.length
      const [made, replaced] = edits[kind](own[at], word % own[at].tokens.length, own[at + 1], `new${step}`)
      if (!made.some(isRefusal)) own.splice(at, replaced, ...made)
    })
    const after = adjudicated(gold, { A: own.map((one) => tagged(one)) })
    expect(after.map(wordsOf)).toEqual(own.map(wordsOf))
    expect(after.map(lettersOf).join('')).toBe('vinodelmarowlshuntmicesolong')
    expect(after.flatMap(invariantsBrokenBy)).toEqual([])
    expect(after.flatMap(({ emptyNodes = [] }) => emptyNodes)).toHaveLength(3)
    const comments = after.flatMap((one) => one.comments ?? [])
    const notes = after.flatMap((one) => one.note?.text.split('\n') ?? [])
    expect(comments).toEqual(expect.arrayContaining(gold.map((one) => one.comments[1])))
    expect(notes).toEqual(gold.map(({ note }) => note.text))
    for (const { tokens, multiwords = [], tree } of after) {
      expect(tree).toBeDefined()
      for (const { form, columns, lemma } of tokens) {
        expect(columns.head).toBeDefined()
        if (['vino', 'owls', 'mice', 'long'].includes(form) && steps.every(([kind]) => kind > 2))
          expect([columns.xpos, lemma.value]).toEqual([`SECRET-${form}`, 'SECRET-lemma'])
      }
      for (const { form, columns } of multiwords) if (form === 'del') expect(columns).toEqual({ misc: 'SECRET-range' })
    }
  }
  const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(5), fc.nat(5))
  fc.assert(fc.property(fc.array(step, { maxLength: 6 }), check), { seed: 13, numRuns: 150 })
})

test('a word that an annotator left alone keeps its columns beside one that they joined', () => {
  const gold = goldOf({})
  const [, { tokens }] = adjudicated(gold, { A: [tagged(accepted(mergeTokens(blindCopy(gold[1], BLIND), 0, 2)))] })
  expect(tokens.map(({ form, columns }) => [form, columns.head])).toEqual([
    ['owls_hunt', '0'],
    ['mice', '1'],
  ])
  expect(tokens[1]).toMatchObject({ columns: { xpos: 'SECRET-mice' }, lemma: secret('lemma') })
})

const raw = (line, id) => sentenceOf(line, { id, position: id })

test('text that differs from the gold text never replaces it', () => {
  const gold = [raw('owls hunt', 'a1'), raw('we sleep', 'a2'), raw('so long', 'a3')]
  const acrossGap = tagged(accepted(mergeSentences(gold[0], gold[2])))
  expect(adjudicated(gold, { A: [acrossGap] })).toEqual(gold)
  expect(findPassages(gold, new Map([['A', [acrossGap]]])).strays).toBe(1)
  const joinedSince = [accepted(mergeSentences(gold[0], gold[1]))]
  expect(adjudicated(joinedSince, { A: [tagged(gold[0], 'N')] }).map(lineOf)).toEqual(['owls/N! hunt/N!', 'we sleep'])
})

test('a second version of half a sentence is adjudicated with the other half', () => {
  const halves = [tagged(raw('owls hunt', 'a1'), 'N'), tagged(raw('we sleep', 'a2'), 'N')]
  for (const half of halves) {
    const versions = new Map(Object.entries({ A: halves, 'A #2': [tagged(half, 'V')] }))
    const { passages, strays } = findPassages([raw('owls hunt we sleep', 'a1')], versions)
    expect([strays, adjudicate(passages[0]).differences.map(({ kind }) => kind)]).toEqual([0, ['tags', 'tags']])
    expect(passages[0].versions.get('A #2').map(lineOf)).toContain(lineOf(tagged(half, 'V')))
  }
})

test('an annotator holds both halves of a sentence that the gold version has split since', () => {
  const gold = [raw('owls hunt', 'a1'), raw('we sleep', 'a2'), raw('so long', 'a3')]
  const versions = new Map(Object.entries({ '': gold, A: [raw('owls hunt we sleep', 'a1')] }))
  expect([...heldBy('A', versions)]).toEqual(['a1', 'a2'])
})
