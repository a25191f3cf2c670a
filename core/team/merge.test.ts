import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { omit } from '../corpus/revise'
import { sentenceOf } from '../corpus/testing'
import { readArchive } from '../io/archive/read'
import { SAMPLE_ARCHIVE } from '../io/archive/testing'
import { writeArchive } from '../io/archive/write'
import { ownerOf } from './annotators'
import { checkCompatible, newLabels } from './compatibility'
import { asWorkOf, mergeWork } from './merge'

const IDS = ['a', 'b', 'c']
const handed = IDS.map((id) => sentenceOf('owls', { id, position: id }))
const START = { versions: new Map(['', 'A', 'B'].map((name) => [name, handed])), history: [] }

/** The copy after someone tags a sentence, or removes it. */
function edited({ versions, history }, annotator, id, at, tag) {
  const others = versions.get(annotator).filter((sentence) => sentence.id !== id)
  const sentences = tag ? [...others, sentenceOf(`owls/${tag}!`, { id, position: id })] : others
  const entry = { at, annotator, label: { en: 'Tag', es: 'Etiquetar' }, undone: false, sentences: [id] }
  return { versions: new Map(versions).set(annotator, sentences), history: [...history, entry] }
}

const contents = ({ versions, history }) => ({ versions, history })
const inTurn = (copies) => contents(copies.reduce((ours, theirs) => mergeWork(ours, theirs), START))
const tagsIn = ({ versions }, name) => versions.get(name)?.map(({ tokens }) => tokens[0].tag?.value)

/** Each copy is an earlier one with one more edit, or two earlier ones merged. Every tag is given just once. */
const step = fc.record({
  from: fc.nat(),
  merged: fc.option(fc.nat(), { freq: 2, nil: undefined }).map((other) => (other % 2 ? undefined : other)),
  annotator: fc.constantFrom('A', 'B'),
  id: fc.constantFrom(...IDS),
  removes: fc.nat(5).map((roll) => roll === 0),
})
const someCopies = fc.array(step, { minLength: 2, maxLength: 14 }).chain((steps) => {
  const copies = [START]
  const replaced = new Map()
  steps.forEach(({ from, merged, annotator, id, removes }, index) => {
    const source = copies[from % copies.length]
    if (merged !== undefined) return copies.push(mergeWork(source, copies[(merged / 2) % copies.length]))
    replaced.set(index + 1, source.versions.get(annotator).find((one) => one.id === id)?.tokens[0].tag?.value)
    copies.push(edited(source, annotator, id, index + 1, removes ? undefined : `T${index + 1}`))
  })
  return fc.shuffledSubarray(copies, { minLength: 1 }).map((sent) => ({ sent, replaced }))
})
const holds = (check) => fc.assert(fc.property(someCopies, check), { seed: 7, numRuns: 200 })

test('merging does not depend on the order, or on how many archives go at once', () => {
  holds(({ sent }) => {
    expect(inTurn(sent.toReversed())).toEqual(inTurn(sent))
    expect(contents(mergeWork(START, ...sent))).toEqual(inTurn(sent))
  })
})

test('merging again changes nothing, and says so', () => {
  holds(({ sent }) => {
    const once = inTurn(sent)
    for (const copy of sent) {
      const again = mergeWork(once, copy)
      expect(contents(again)).toEqual(once)
      expect(again.outcomes.filter(({ isNews }) => isNews)).toEqual([])
    }
  })
})

test('a tag is lost only if its own annotator saw it and replaced it', () => {
  holds(({ sent, replaced }) => {
    const merged = inTurn(sent)
    const gone = merged.history.map(({ at }) => replaced.get(at))
    const allOf = (work, owner) =>
      [...work.versions.keys()].flatMap((name) => (ownerOf(name) === owner ? tagsIn(work, name) : [])).filter(Boolean)
    for (const name of ['A', 'B']) {
      const kept = new Set(sent.flatMap((copy) => allOf(copy, name)).filter((tag) => !gone.includes(tag)))
      expect(allOf(merged, name).sort()).toEqual([...kept].sort())
    }
    expect(merged.versions.get('')).toBe(handed)
  })
})

test('work on two machines joins up, and a sentence changed on both is kept twice, in archives too', () => {
  const laptop = edited(edited(START, 'A', 'a', 1, 'N'), 'A', 'b', 2, 'N')
  const desk = edited(edited(START, 'A', 'b', 3, 'V'), 'A', 'c', 4, 'V')
  const merged = mergeWork(mergeWork(START, laptop), desk)
  expect(merged.outcomes[0]).toEqual({ annotator: 'A', added: 0, changed: 1, forked: 1, isNews: true })
  expect([tagsIn(merged, 'A'), tagsIn(merged, 'A #2')]).toEqual([['N', 'V', 'V'], ['N']])
  const carried = readArchive(writeArchive({ ...SAMPLE_ARCHIVE, ...contents(merged) }), 'team.glosa')
  expect(contents(mergeWork(laptop, carried)).versions.get('A #2')).toEqual(merged.versions.get('A #2'))
})

test('an edit made after the clock was set back still replaces the one before', () => {
  const first = edited(START, 'A', 'a', 9, 'N')
  const second = edited(first, 'A', 'a', 5, 'V')
  for (const copies of [
    [first, second],
    [second, first],
  ])
    expect(tagsIn(inTurn(copies), 'A').filter(Boolean)).toEqual(['V'])
})

test('a plain copy’s gold version is merged only under a name', () => {
  const copy = edited(START, '', 'c', 1, 'N')
  expect(contents(mergeWork(START, copy))).toEqual(START)
  const merged = mergeWork(START, asWorkOf(copy, 'C'))
  expect([tagsIn(merged, 'C')[2], tagsIn(merged, '')[2], merged.history[0].annotator]).toEqual(['N', undefined, 'C'])
})

test('another project or another tagset is refused, and an added tag is not', () => {
  const { project } = SAMPLE_ARCHIVE
  const tagged = (name, tags) => ({
    ...project,
    id: 'copy',
    tagset: { ...project.tagset, name, tags: tags.map((tag) => ({ name: tag })) },
  })
  const check = (other) => () => checkCompatible(project, other, 'b.glosa')
  expect(check({ ...omit(project, 'settings'), name: 'Fish', createdAt: 5 })).toThrow(
    /^b.glosa: .*another project, “Fish”/,
  )
  expect(check(tagged('Small', ['NOUN', 'VERB']))).toThrow(/another tagset.*NOUN, VERB/)
  expect(check(tagged('Large', ['N', 'V', 'A']))).toThrow(/another tagset, “Large”/)
  const extended = tagged('Small', ['N', 'V', 'A'])
  expect(check(extended)).not.toThrow()
  expect(newLabels(project.tagset, extended.tagset).tags).toEqual([{ name: 'A' }])
})

test('a share that was annotated in release 0.1.0 merges whole, and once', () => {
  const [ours, theirs] = ['harbour', 'share-back'].map((name) =>
    readArchive(readFileSync(`releases/0.1.0/browser/${name}.glosa`), name),
  )
  const merged = mergeWork(ours, theirs)
  expect(merged.outcomes).toEqual([{ annotator: 'Bruno', added: 0, changed: 1, forked: 0, isNews: true }])
  expect(merged.versions.get('Bruno')).toEqual(theirs.versions.get('Bruno'))
  expect(mergeWork(merged, theirs).outcomes).toMatchObject([{ isNews: false }])
})
