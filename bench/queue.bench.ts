// Accuracy against words annotated, for each order of work, from nothing. It also draws the curves for the manual.
import { writeFileSync } from 'node:fs'
import { scaleLinear, scaleLog } from 'd3-scale'
import { Random } from '../core/base/random'
import { type Sentence, tagsOf, wordsOf } from '../core/corpus/sentence'
import { inferTagset } from '../core/corpus/tagsets'
import { scoreValues } from '../core/metrics/accuracy'
import { Learner } from '../core/pipeline/learner'
import { certaintyOf } from '../core/review/certainty'
import { formFrequencies, orderByGain } from '../core/review/queue'
import { corpus } from '../scripts/starters/corpora'
import { type Benchmark, scratchFile } from './benchmark'

const STOPS = [1000, 2000, 5000, 10_000]
const ORDERS = { file: '#777', random: '#2a7ab0', doubt: '#c07a00', gain: '#1b7f4b' }
/** The queue is ordered again after this many words, among this many sentences taken in turn. */
const [BATCH_WORDS, CANDIDATES] = [500, 1000]
const PART = process.env.GLOSA_PART ?? 'test'

type Order = keyof typeof ORDERS

function curve(order: Order, pool: readonly Sentence[], test: readonly Sentence[]): number[] {
  const learner = new Learner({ language: 'und', tagset: inferTagset(pool) })
  const frequencies = formFrequencies(pool)
  const waiting = order === 'file' ? [...pool] : new Random(1).shuffled(pool)
  const suggest = ({ id, tokens }: Sentence): ReturnType<Learner['suggest']> =>
    learner.suggest({ id, tokens: tokens.map(({ form, after }) => ({ form, after })) }, ['tags'])
  const arranged = (some: readonly Sentence[]): readonly Sentence[] => {
    if (order === 'file' || order === 'random') return some
    const assessed = some.map((sentence) => ({ sentence, suggestion: suggest(sentence) }))
    if (order === 'doubt')
      return assessed.sort((a, b) => b.suggestion.doubt - a.suggestion.doubt).map(({ sentence }) => sentence)
    const doubted = assessed.map(({ sentence, suggestion }) => ({ sentence, doubts: certaintyOf(suggestion).doubts }))
    return orderByGain(doubted, frequencies, 200).map(({ sentence }) => sentence)
  }
  let words = 0
  return STOPS.map((stop) => {
    while (words < stop) {
      const queue = [...arranged(waiting.splice(0, CANDIDATES))]
      for (const end = Math.min(stop, words + BATCH_WORDS); words < end; queue.shift()) {
        learner.learn(queue[0])
        words += queue[0].tokens.length
      }
      if (order === 'file') waiting.unshift(...queue)
      else waiting.push(...queue)
    }
    const predicted = test.flatMap((sentence) => learner.model.parts.tag?.trained.tag(wordsOf(sentence)) ?? [])
    return scoreValues(test.flatMap(tagsOf), predicted).accuracy
  })
}

function panel(title: string, curves: readonly [Order, number[]][], left: number): string {
  const all = curves.flatMap(([, values]) => values)
  const x = scaleLog([STOPS[0], STOPS[STOPS.length - 1]], [left + 40, left + 330])
  const y = scaleLinear([Math.min(...all), Math.max(...all)], [220, 30]).nice(5)
  const text = (across: number, down: number, words: string | number, more = ''): string =>
    `<text x="${across.toFixed()}" y="${down.toFixed()}" ${more}>${words}</text>`
  return [
    text(left + 40, 16, title, 'font-weight="600"'),
    ...y
      .ticks(5)
      .map((tick) => `<path d="M${left + 40} ${y(tick)}h290" stroke="#ddd"/>${text(left + 16, y(tick) + 4, tick)}`),
    ...STOPS.map((stop) => text(x(stop), 238, stop.toLocaleString('en'), 'text-anchor="middle"')),
    ...curves.map(([order, values], index) => {
      const points = values.map((value, at) => `${x(STOPS[at]).toFixed()},${y(value).toFixed()}`).join(' ')
      const pen = `fill="none" stroke="${ORDERS[order]}" stroke-width="2" stroke-dasharray="${['2 3', '6 3', '10 3', '0'][index]}"`
      const row = 208 - 15 * index
      return `<polyline points="${points}" ${pen}/><path d="M${left + 245} ${row}h30" ${pen}/>${text(left + 280, row + 4, order)}`
    }),
  ].join('\n')
}

const queue: Benchmark = (report) => {
  const panels = [
    ['EWT', 'ewt', 'conllu'],
    ['AnCora', 'ancora', 'conll'],
  ].map(([title, folder, extension], index) => {
    const [pool, test] = ['train', PART].map((part) => corpus(`${folder}/${part}.${extension}`))
    const curves = (Object.keys(ORDERS) as Order[]).map((order): [Order, number[]] => [order, curve(order, pool, test)])
    for (const [order, values] of curves) {
      const note = STOPS.map((stop, at) => `${stop}: ${values[at].toFixed(1)}`).join(', ')
      report({ name: `${title}, ${order} order`, value: values[values.length - 1], unit: '%', note })
    }
    return panel(`${title}: accuracy by words annotated`, curves, 360 * index)
  })
  const frame = 'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 250" font-family="sans-serif" font-size="12"'
  writeFileSync(
    scratchFile('queue.svg'),
    `<svg ${frame}><path d="M0 0h720v250H0z" fill="#fff"/>\n${panels.join('\n')}</svg>\n`,
  )
}

export default queue
