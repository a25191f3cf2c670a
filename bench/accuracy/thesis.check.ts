// The figures of docs/thesis.md, measured with the code that the lab uses.
import type { MethodChoice, Setup, Task } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { predict, trainForExperiment } from '../../core/experiments/predict'
import { scoreValues } from '../../core/metrics/accuracy'
import { evaluate, type Evaluation } from '../../core/metrics/evaluate'
import { withResource } from '../../core/pipeline/resources'
import { dictionaryOf, TAG_DICTIONARY, writeDictionary } from '../../core/tasks/tagging/lexical/dictionary'
import { type Check, corpus, type Figure } from './check'

interface Data {
  readonly train: readonly Sentence[]
  readonly test: readonly Sentence[]
  readonly setup: Setup
}

function read(folder: string): Data {
  const [train, test] = ['train', 'test'].map((part) => corpus(`${folder}/${part}.conll`))
  return { train, test, setup: { language: 'und', tagset: inferTagset(train) } }
}

/** The thesis's stand-in for an ideal analyser lists the tags of the test text's words too (5.1.2, 6.7.3). */
function withThesisDictionary(data: Data): Data {
  const text = writeDictionary(dictionaryOf([...data.train, ...data.test]))
  return { ...data, setup: withResource(data.setup, TAG_DICTIONARY, text) }
}

function score({ train, test, setup }: Data, task: Task, choice: MethodChoice): Evaluation {
  const conditions = { task, setup, fromWords: choice.method === 'integrated' }
  return evaluate(test, predict(conditions, trainForExperiment(conditions, choice, train), test))
}

function chunking(data: Data, method: string, options: MethodChoice['options'] = {}): number {
  return score(data, 'chunk', { method, options }).chunks?.f1 ?? 0
}

function tagging(data: Data, method: string, options: MethodChoice['options'] = {}): number {
  return score(data, 'tag', { method, options }).tags?.accuracy ?? 0
}

function integrated(): Figure[] {
  const open = read('conll2000')
  const closed = withThesisDictionary(open)
  const [frequent, path] = [{ specialize: 'frequent' }, { decode: 'path' }]
  return [
    { name: 'F, thesis’s dictionary', value: chunking(closed, 'integrated'), atLeast: 86.6 },
    { name: 'F, thesis’s dictionary, specialised', value: chunking(closed, 'integrated', frequent), atLeast: 90.1 },
    { name: 'F, open vocabulary, specialised', value: chunking(open, 'integrated', frequent), atLeast: 89.5 },
    // The thesis's own decoder, held to within the 95% interval of its figures.
    { name: 'F, thesis’s dictionary, best path', value: chunking(closed, 'integrated', path), atLeast: 86.1 },
    {
      name: 'F, thesis’s dictionary, specialised, best path',
      value: chunking(closed, 'integrated', { ...frequent, ...path }),
      atLeast: 89.6,
    },
  ]
}

function rules(): Figure[] {
  const data = read('conll2000')
  // The last three are the paper's own figures.
  const least = { none: 86, wcc: 87.9, wch: 86.88, whf: 85.42, wte: 87.91 }
  return Object.entries(least).map(([lexicalize, atLeast]) => ({
    name: `F, lexicalize=${lexicalize}`,
    value: chunking(data, 'rules', { lexicalize }),
    atLeast,
  }))
}

function taggers(): Figure[] {
  const data = read('ancora')
  const bigram = tagging(data, 'hmm')
  return [
    { name: 'lex', value: tagging(data, 'lex'), atLeast: 95 },
    { name: 'hmm', value: bigram, atLeast: 97.5 },
    { name: 'hmm specialize=closed', value: tagging(data, 'hmm', { specialize: 'closed' }), atLeast: 97.8 },
    { name: 'ecgi', value: tagging(data, 'ecgi'), atLeast: Math.ceil(100 * (bigram - 0.5)) / 100 },
  ]
}

function beltran(): Figure[] {
  const gold = Array.from({ length: 7911 }, () => 'right')
  const { accuracy, interval } = scoreValues(
    gold,
    gold.map((tag, index) => (index < 288 ? 'wrong' : tag)),
  )
  return [
    { name: 'accuracy of 288 errors in 7,911 words', value: accuracy, exactly: 96.36 },
    { name: 'its interval’s low end', value: interval.low, exactly: 95.95 },
    { name: 'its interval’s high end', value: interval.high, exactly: 96.77 },
  ]
}

export const CHECKS: readonly Check[] = [taggers, integrated, rules, beltran].map((measure) => ({
  name: measure.name,
  measure,
}))
