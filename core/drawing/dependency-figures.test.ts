import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Sentence } from '../corpus/sentence'
import { layOutArcs } from './arcs'
import { arcFigure, dependencyTreeFigure, writeTikzDependency } from './dependency-figures'
import { writeSvg } from './svg'

const measure = (text: string) => text.length * 7
const sentenceOf = (rows: [string, number, string][]): Sentence => ({
  id: 's',
  tokens: rows.map(([form, head, deprel]) => ({ form, after: ' ', columns: { head: `${head}`, deprel } })),
})

/** Any heads at all, with cycles and several roots, as a faulty file may have. */
const sentences = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(), fc.integer({ min: 1, max: 12 })), {
    minLength: 1,
    maxLength: 14,
  })
  .map((rows) =>
    sentenceOf(
      rows.map(([form, head, relation]) => ['w'.repeat(form), head % (rows.length + 1), 'r'.repeat(relation)]),
    ),
  )

test('no two texts of a figure overlap, and all lie inside it', () => {
  fc.assert(
    fc.property(
      sentences,
      fc.constantFrom('ltr', 'rtl'),
      fc.constantFrom(arcFigure, dependencyTreeFigure),
      (sentence, direction, draw) => {
        const { texts, width, height } = draw(sentence, { measure, direction })
        expect(texts).toHaveLength(2 * sentence.tokens.length)
        for (const [at, a] of texts.entries()) {
          expect(a.x - a.width / 2 >= 0 && a.x + a.width / 2 <= width && a.y > 0 && a.y < height).toBe(true)
          const overlapping = texts
            .slice(at + 1)
            .filter((b) => Math.abs(a.y - b.y) < 12 && Math.abs(a.x - b.x) < (a.width + b.width) / 2)
          expect(overlapping).toEqual([])
        }
      },
    ),
    { seed: 16 },
  )
})

test('nested and crossing arcs get levels of their own, and stubs to one head share a level', () => {
  const arc = (word: number, head: number) => ({ word, x: 50 * word, head, headX: 50 * (head - 1) })
  const stub = (word: number) => ({ word, x: 50 * word, head: 20, textWidth: 80 })
  const { paths } = layOutArcs([arc(0, 3), arc(1, 3), arc(3, 2), stub(6), stub(7)], {
    first: 10,
    level: 10,
    textHeight: 5,
  })
  expect(paths.toSorted((a, b) => a.word - b.word).map(({ top }) => -top.y)).toEqual([20, 10, 30, 16, 16])
})

const SIGNS = sentenceOf([
  ['R&D', 2, 'a_b'],
  ['<b>\\x{', 0, 'root'],
])

test('words and relations stay text in SVG and LaTeX', () => {
  expect(writeSvg(arcFigure(SIGNS, { measure }), '')).toContain('>&#60;b&#62;\\x{</text>')
  expect(writeTikzDependency(SIGNS)).toBe(String.raw`\begin{dependency}
  \begin{deptext}[column sep=1em]
    {R\symbol{38}D} \& {\textless{}b\textgreater{}\textbackslash{}x\textbraceleft{}} \\
  \end{deptext}
  \depedge{2}{1}{a\_b}
  \deproot{2}{root}
\end{dependency}
`)
})

test('right-to-left words are numbered from the other end in LaTeX', () => {
  expect(writeTikzDependency(SIGNS, 'rtl')).toContain('\\depedge{1}{2}{a\\_b}\n  \\deproot{1}{root}')
})
