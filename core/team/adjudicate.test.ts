import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Random } from '../base/random'
import { applyChanges, invert } from '../corpus/edit'
import { textOf } from '../corpus/sentence'
import { invariantsBrokenBy, lineOf, sentenceOf, treeLineOf, treeSentenceOf } from '../corpus/testing'
import { adjudicate, changesFor } from './adjudicate'
import { findPassages } from './passages'
import { adjudicationStatusOf, teamAgreement } from './survey'

const raw = (line, id = 'a1') => sentenceOf(line, { id, position: id })
function done(line, id = 'a1', rest = {}) {
  const sentence = (line.startsWith('(') ? treeSentenceOf : sentenceOf)(line, { id, position: id, ...rest })
  return {
    ...sentence,
    approved: { tags: 'read', ...(sentence.chunks && { chunks: 'read' }), ...(sentence.tree && { tree: 'read' }) },
  }
}
const passagesOf = (gold, versions) => findPassages(gold, new Map(Object.entries(versions))).passages

/** Answers each question with the annotator whom `pick` names, and tells what was asked. */
function settle(passage, pick) {
  const choices = new Map()
  const asked = []
  for (;;) {
    const verdict = adjudicate(passage, choices)
    const open = verdict.differences.find(({ chosen }) => chosen === undefined)
    if (!open) return { ...verdict, asked }
    const name = typeof pick === 'string' ? pick[asked.length] : pick()
    asked.push(open.options.map(({ text }) => text).join(' | '))
    choices.set(open.key, (open.options.find(({ annotators }) => annotators.includes(name)) ?? open.options[0]).text)
  }
}

test('what all agree on is taken, and each tag or stretch of chunks is one question', () => {
  const [passage] = passagesOf([raw('old owls hunt at night')], {
    A: [done('[NP old/A owls/N] [VP hunt/N] [PP at/P] [NP night/N]')],
    B: [done('[AP old/A] [NP owls/N] [VP hunt/V] at/P [NP night/N]')],
  })
  const { asked, sentences } = settle(passage, 'BAB')
  expect(asked).toEqual(['N | V', '[NP old owls] | [AP old] [NP owls]', '[PP at] | at'])
  expect(lineOf(sentences[0])).toBe('[NP! old/A! owls/N!] [VP! hunt/V!] ~at/P! [NP! night/N!]')
  expect(sentences[0].approved).toEqual({ tags: 'read', chunks: 'read' })
})

test('an attachment, a label and a bracket within a shared phrase are settled apart', () => {
  const [passage] = passagesOf([raw('we saw owls with big eyes')], {
    A: [done('(S (NP we/N) (VP saw/V (NP owls/N) (PP with/P (NP big/A eyes/N))))')],
    B: [done('(S (XP we/N) (VP saw/V (NP (NP owls/N) (PP with/P (NP (AP big/A) eyes/N)))))')],
  })
  const { asked, sentences } = settle(passage, 'ABA')
  expect(asked).toEqual([
    '(NP we) | (XP we)',
    '(NP owls) (PP with big eyes) | (NP (NP owls) (PP with big eyes))',
    'big | (AP big)',
  ])
  expect(treeLineOf(sentences[0]).replaceAll('!', '')).toBe(
    '(S (NP we) (VP saw (NP (NP owls) (PP with (NP big eyes)))))',
  )
})

test('any mix of answers gives a sound sentence, and one annotator’s answers give theirs', () => {
  const treeOver = (random, words, depth = 0) => {
    const empty = random.below(9) === 0 ? ['*T* ', '(A *T*) '][random.below(2)] : ''
    const cut = random.below(words.length)
    if (words.length === 1 && depth > 0 && random.below(3) > 0) return `${empty}${words[0]}/${'NV'[random.below(2)]}`
    const parts = cut === 0 ? [words] : [words.slice(0, cut), words.slice(cut)]
    const inside = parts.map((part) => treeOver(random, part, depth + 1)).join(' ')
    return depth > 0 && random.below(3) === 0
      ? inside
      : `(${'AB'[random.below(2)]} ${empty}${inside}${random.below(12) ? '' : ' *U*'})`
  }
  const check = (seed) => {
    const random = new Random(seed)
    const words = [...'uvwxyz'].slice(random.below(6))
    const versions = Object.fromEntries([...'ABC'].map((name) => [name, [done(treeOver(random, words))]]))
    const [passage] = passagesOf([raw(words.join(' '))], versions)
    expect(invariantsBrokenBy(settle(passage, () => 'ABC'[random.below(3)]).sentences[0])).toEqual([])
    const [own] = settle(passage, () => 'B').sentences
    expect((treeLineOf(own) + lineOf(own)).replaceAll('!', '')).toBe(treeLineOf(versions.B[0]) + lineOf(versions.B[0]))
  }
  fc.assert(fc.property(fc.nat(), check), { seed: 7, numRuns: 120 })
})

test('different words are a conflict, after which the words in common are still compared', () => {
  const joined = done('ice_cream/N melts/V')
  const [passage] = passagesOf([raw('ice cream melts')], {
    A: [{ ...joined, tokens: joined.tokens.with(0, { ...joined.tokens[0], surface: 'ice cream' }) }],
    B: [done('ice/N cream/N melts/N')],
  })
  expect(adjudicationStatusOf(passage).differences[0].kind).toBe('words')
  expect(lineOf(settle(passage, 'AB').sentences[0])).toBe('ice_cream/N! melts/N!')
  expect(teamAgreement([passage], ['A', 'B'])).toMatchObject({ misaligned: 1, layers: [] })
})

test.each(['A', 'B', 'C'])('sentences that were split and joined settle as %s has them, and can be undone', (name) => {
  const gold = [raw('owls hunt we sleep'), raw('so long', 'a2'), raw('bye', 'a3')]
  const versions = {
    A: [done('owls/N hunt/V'), done('we/N sleep/V', 'a1V'), done('so/R long/R', 'a2')],
    B: [done('owls/N hunt/V we/N sleep/V so/R long/R')],
    C: [done('owls/N hunt/V we/N sleep/V')],
  }
  const [passage, ...rest] = passagesOf(gold, versions)
  expect(rest).toEqual([])
  const edit = { sentences: changesFor(passage, settle(passage, name), gold[2]) }
  const after = applyChanges(gold, edit.sentences)
  const texts = { A: 'owls hunt|we sleep|so long', B: 'owls hunt we sleep so long', C: 'owls hunt we sleep|so long' }
  expect(after.map(textOf).join('|')).toBe(`${texts[name]}|bye`)
  expect(after.map((one) => one.approved?.tags)).toEqual([...after.slice(1).map(() => 'read'), undefined])
  expect(new Set(passagesOf(after, versions).map((one) => adjudicationStatusOf(one).status))).toEqual(
    new Set(['settled']),
  )
  expect(applyChanges(after, invert(edit).sentences)).toEqual(gold)
})

test('the same split by two people is no conflict', () => {
  const halves = (id) => [done('owls/N hunt/V'), done('we/N sleep/V', id)]
  const [gold, versions] = [[raw('owls hunt we sleep')], { A: halves('a1V'), B: halves('a1W') }]
  const [passage] = passagesOf(gold, versions)
  expect(adjudicationStatusOf(passage).status).toBe('agreed')
  const after = applyChanges(gold, changesFor(passage, adjudicate(passage), undefined))
  const found = findPassages(after, new Map(Object.entries(versions)))
  expect([found.strays, ...found.passages.map((one) => adjudicationStatusOf(one).status)]).toEqual([
    0,
    'settled',
    'settled',
  ])
})

test('a passage waits for its annotators, and opens again when one changes their mind', () => {
  const gold = [raw('hunt')]
  const statusOf = (own, A, B) => adjudicationStatusOf(passagesOf(own, { A: [A], B: [B] })[0]).status
  expect(statusOf(gold, raw('hunt/N!'), raw('hunt'))).toBe('untouched')
  expect(statusOf(gold, done('hunt/V'), raw('hunt/N'))).toBe('awaited')
  const [passage] = passagesOf(gold, { A: [done('hunt/V')], B: [done('hunt/N')] })
  const after = applyChanges(gold, changesFor(passage, settle(passage, 'A'), undefined))
  expect(statusOf(after, done('hunt/V'), done('hunt/N'))).toBe('settled')
  expect(statusOf(after, done('hunt/V'), done('hunt/X'))).toBe('disputed')
})

test('the coordinator’s own tags are never replaced unasked', () => {
  for (const own of [done('owls/N hunt/N'), raw('owls/X hunt/N!')]) {
    expect(settle(passagesOf([own], { A: [done('owls/N hunt/V')] })[0], 'A').asked).toEqual(['V | N'])
  }
})

test('notes reach the gold sentence under their authors’ names, once', () => {
  const given = { note: { text: 'Mind the verb' } }
  const gold = [{ ...raw('hunt'), ...given }]
  const versions = {
    A: [done('hunt/V', 'a1', given)],
    B: [{ ...raw('hunt'), note: { text: 'Mind the verb\nUnsure', flagged: true } }],
  }
  const once = adjudicate(passagesOf(gold, versions)[0]).sentences
  expect(once[0].note).toEqual({ text: 'Mind the verb\nB: Unsure', flagged: true })
  expect(adjudicate(passagesOf(once, versions)[0]).sentences).toEqual(once)
})

test('agreement counts only what annotators read, and tells how much had suggestions', () => {
  const effort = { approvedAt: 1, corrections: 0 }
  const passages = passagesOf([raw('owls hunt'), raw('bye', 'a2')], {
    A: [done('owls/N hunt/V', 'a1', { effort }), done('bye/X', 'a2')],
    B: [
      done('owls/N hunt/N', 'a1', { effort: { ...effort, unaided: true } }),
      { ...done('bye/X', 'a2'), approved: { tags: 'unseen' } },
    ],
  })
  expect(teamAgreement(passages, ['A', 'B'])).toMatchObject({
    layers: [{ items: 2, observed: 50 }],
    judged: 2,
    aided: 1,
  })
})
