import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { describeFault, InputError, isRefusal } from '../base/errors'
import type { Sentence } from '../corpus/sentence'
import { sentenceOf, treeSentenceOf } from '../corpus/testing'
import { groupNodes, insertEmpty } from '../corpus/tree-edits'
import { outlineOf } from '../corpus/tree-outline'
import { printBrackets } from '../io/formats/brackets/print'
import { writeEps } from './eps'
import { figureOf } from './figure'
import { writeForest } from './latex'
import { branchLines, DEFAULT_SPACING, LABEL_HEIGHT, layOutTree, type Point } from './layout'
import { writeSvg } from './svg'
import { labelRanges, type Notation, printTree, readTree, writtenTags } from './tree-text'

const measure = (text: string) => 7 * text.length
const figure = (sentence: Sentence) => figureOf(layOutTree(sentence, { measure, spacing: DEFAULT_SPACING }))
const withWords = (...forms: string[]): Sentence => ({
  id: 's',
  tokens: forms.map((form) => ({ form, after: ' ', tag: { value: 'N', origin: 'model' } })),
})

const trees = fc
  .tuple(
    fc.array(fc.constantFrom('a', 'año', 'extraordinarily', '(', ']', '1/2', 'a b'), { minLength: 1, maxLength: 12 }),
    fc.array(fc.tuple(fc.nat(60), fc.nat(3), fc.constantFrom('S', 'NP-SBJ-1', 'morfema.pronominal', '*')), {
      size: 'max',
      maxLength: 14,
    }),
  )
  .map(([forms, steps]) =>
    steps.reduce(
      (sentence, [at, reach, label]) => {
        const id = at % outlineOf(sentence).length
        const result =
          label === '*' ? insertEmpty(sentence, id, 'after', label) : groupNodes(sentence, [id, id + reach], label)
        return isRefusal(result) ? sentence : result
      },
      withWords(...forms),
    ),
  )

function cross([a, b]: Point[], [c, d]: Point[]): boolean {
  const side = (p: Point, q: Point, r: Point) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)
  return side(a, b, c) * side(a, b, d) < -1e-6 && side(c, d, a) * side(c, d, b) < -1e-6
}

test('words keep their order on one baseline, labels never overlap, and branches cross nothing', () => {
  fc.assert(
    fc.property(trees, fc.nat(20), fc.constantFrom('ltr', 'rtl'), (sentence, fold, direction) => {
      const options = { measure, spacing: { nodes: 2, levels: 6 }, folded: new Set([fold]), direction }
      const drawing = layOutTree(sentence, options)
      const { nodes } = drawing
      const words = nodes.filter(({ form }) => form !== undefined)
      if (direction === 'rtl') words.reverse()
      expect(
        words.every(({ x, formWidth }, at) => !at || x - formWidth / 2 > words[at - 1].x + words[at - 1].formWidth / 2),
      ).toBe(true)
      expect(words.every(({ y, folded }) => folded || y === 0)).toBe(true)
      const clash = nodes.some((a) =>
        nodes.some((b) => a !== b && a.y === b.y && Math.abs(a.x - b.x) < (a.width + b.width) / 2),
      )
      expect(clash).toBe(false)
      const segments = branchLines(drawing).flatMap((line) => line.slice(1).map((point, at) => [line[at], point]))
      const diagonals = nodes.flatMap(({ x, y, width }) =>
        [1, -1].map((sign) => [
          { x: x - width / 2, y: y - (sign * LABEL_HEIGHT) / 2 },
          { x: x + width / 2, y: y + (sign * LABEL_HEIGHT) / 2 },
        ]),
      )
      expect(segments.some((one) => [...segments, ...diagonals].some((other) => cross(one, other)))).toBe(false)
    }),
    { seed: 7, numRuns: 200 },
  )
})

test('both notations read back what they print, and each label is found where it is written', () => {
  fc.assert(
    fc.property(trees, fc.constantFrom<Notation>('penn', 'thesis'), (sentence, notation) => {
      const text = printTree(sentence, notation)
      const { forest, tags } = readTree(text, notation, sentence)
      expect(printBrackets({ ...sentence, tree: { forest } })).toBe(printBrackets(sentence))
      expect(tags).toEqual(writtenTags(sentence, notation))
      expect(labelRanges(text, notation).map(({ from, to }) => text.slice(from, to))).toEqual(
        outlineOf(sentence)
          .slice(1)
          .map(({ node }) => (node.kind === 'phrase' ? node.label : node.kind === 'word' ? 'N' : node.tag)),
      )
    }),
    { seed: 7 },
  )
})

test('chunks are written as the thesis writes them', () => {
  expect(printTree(sentenceOf('[NP the/DT cat/NN] sat/VBD'), 'thesis')).toBe('[NP the/DT cat/NN NP]\nsat/VBD')
})

test.each<[Notation, string, string]>([
  ['penn', '(NP (DT the)\n  (NN dog))', '2:7: the sentence has “cat” here, not “dog”'],
  ['penn', '(NP (DT the))', '1:9: “cat” is missing after this word'],
  ['penn', '(NP the cat)', '1:5: a leaf holds one tag and one word'],
  ['penn', '(NP (DT the) (NN cat)', '1:1: the tree that starts here lacks 1 closing bracket'],
  ['thesis', '[NP the/DT cat/NN VP]', '1:19: “VP]” cannot close “[NP”'],
  ['thesis', 'the/DT [NP cat/NN', '1:8: “[NP” is never closed'],
  ['thesis', 'the/DT cat', '1:8: “cat” is not a word and a tag'],
  ['thesis', 'the/DT [X X] cat/NN', '1:11: these brackets hold nothing'],
  ['thesis', 'the/DT cat/NN\nsat/VBD', '2:1: the sentence ends before “sat”'],
])('a mistake in %s text is placed and explained: %j', (notation, text, fault) => {
  let found = 'no fault'
  try {
    readTree(text, notation, sentenceOf('the/DT cat/NN'))
  } catch (error) {
    if (error instanceof InputError) found = describeFault(error.faults[0])
  }
  expect(found).toContain(fault)
})

test('an SVG is well formed, and its text is only text', () => {
  const texts: string[] = []
  const parser = new SaxesParser()
  parser.on('text', (text) => void (text.trim() && texts.push(text)))
  parser.write(writeSvg(figure(withWords('<b>&', 'an\u0303o', '\u0001')), '</title>')).close()
  expect(texts).toEqual(['</title>', 'N', 'N', 'N', '<b>&', 'año', '\ufffd'])
})

test('an EPS is plain ASCII, with accents as codes and other scripts as bitmaps', () => {
  const bitmap = { width: 9, height: 1, ascent: 1, scale: 8, pixels: Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 1, 1) }
  const eps = writeEps(figure(withWords('¿año', ')\\', '“', '猫')), () => bitmap)
  expect(eps).toMatch(/^%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 \d+ \d+\n[ -~\n]+$/)
  for (const part of ['(\\277a\\361o)', '(\\051\\134)', '(\\202)', '\n8180>']) expect(eps).toContain(part)
})

test('LaTeX escapes its special characters, lowers indices and roofs folded phrases', () => {
  expect(writeForest(treeSentenceOf('(S (NP-1 50%_&/$ \\x{/N) (VP años/V --/P) *T*-1)'), new Set([5]))).toBe(
    `\\begin{forest}
[{S}
  [{NP\\textsubscript{1}}
    [{\\$} [{50\\%\\_\\&}, tier=word]]
    [{N} [{\\textbackslash{}x\\textbraceleft{}}, tier=word]]]
  [{VP} [{años -{}-}, roof, tier=word]]
  [{*T*\\textsubscript{1}}, tier=word]]
\\end{forest}
`,
  )
})
