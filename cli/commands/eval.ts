import { Command } from 'commander'
import { InputError } from '../../core/base/errors'
import { answerKey } from '../../core/corpus/gold'
import type { LayerId } from '../../core/corpus/layers/layer'
import type { Sentence } from '../../core/corpus/sentence'
import { comparePredictions, predictionsIn, type SystemComparison } from '../../core/experiments/compare'
import type { Accuracy, Confusion, Proportion } from '../../core/metrics/accuracy'
import type { AttachmentScores } from '../../core/metrics/attachment'
import { SHORT_SENTENCE, type TreeScores } from '../../core/metrics/brackets'
import { evaluate, type Evaluation, mainScoreOf, type TaskLayer } from '../../core/metrics/evaluate'
import type { Interval } from '../../core/metrics/intervals'
import { scoreSegmentation } from '../../core/metrics/segmentation'
import type { PrecisionRecall, SpanScore } from '../../core/metrics/spans'
import { type AmbiguityClasses, ambiguityClassesIn, type TagScore, vocabularyOf } from '../../core/metrics/tags'
import { withSameSpanLayers } from '../../core/pipeline/span-corpus'
import { fail } from '../failure'
import { type InputOptions, readLocated, readSentences, withInputOptions } from '../input'
import { print } from '../output'
import { describeUnseen, unseenOption, type UnseenOptions } from '../unseen'

interface EvalOptions extends InputOptions, UnseenOptions {
  readonly json?: boolean
  readonly details?: boolean
  readonly segmentation?: boolean
  readonly train?: readonly string[]
}

interface ScoredFile {
  readonly file: string
  readonly sentences: readonly Sentence[]
  /** The gold, with its span layers under this file's names. */
  readonly gold: readonly Sentence[]
  readonly evaluation: Evaluation
}

const LAYERS = [
  ['tags', 'tags'],
  ['chunks', 'chunks'],
  ['brackets', 'tree'],
] as const satisfies [keyof Evaluation, TaskLayer][]

const CONFUSIONS_SHOWN = 5

function describeConfusion({ gold, predicted, count }: Confusion): string {
  return `${gold} taken for ${predicted || 'nothing'}: ${count}`
}

function describeAccuracy(name: string, score?: Accuracy): string[] {
  if (!score) return []
  const confusions = score.confusions.slice(0, CONFUSIONS_SHOWN).map((confusion) => `  ${describeConfusion(confusion)}`)
  return [`${name}: accuracy ${score.accuracy.toFixed(2)} (${score.correct} of ${score.total})`, ...confusions]
}

function describeMatches({ precision, recall, f1, gold, predicted, correct }: PrecisionRecall): string {
  const counts = `${correct} right, ${gold - correct} missed, ${predicted - correct} wrong`
  return `P ${precision.toFixed(2)}  R ${recall.toFixed(2)}  F ${f1.toFixed(2)} (${counts})`
}

function describeSpans(name: string, score?: SpanScore): string[] {
  if (!score) return []
  const byLabel = score.byLabel.map((matches) => `  ${matches.label.padEnd(5)} ${describeMatches(matches)}`)
  return [`${name}: ${describeMatches(score)}`, ...byLabel]
}

function describeBrackets(scores?: TreeScores): string[] {
  if (!scores) return []
  const { all, short } = scores
  return [
    ...describeSpans('brackets', all),
    `brackets, at most ${SHORT_SENTENCE} words: ${describeMatches(short)}`,
    `exact trees: ${all.exact.toFixed(2)}, of ${all.sentences} sentences`,
  ]
}

const describeInterval = ({ low, high }: Interval): string => `${low.toFixed(2)} to ${high.toFixed(2)}`

function describeShare({ accuracy, correct, total, interval }: Proportion): string {
  return total ? `accuracy ${accuracy.toFixed(2)} (${correct} of ${total}; ${describeInterval(interval)})` : 'none'
}

function describeAttachment(scores?: AttachmentScores): string[] {
  if (!scores) return []
  const { uas, las, upos, xpos, ufeats, lemmas } = scores
  const others = Object.entries({ UPOS: upos, XPOS: xpos, UFeats: ufeats, Lemmas: lemmas })
  return [
    `UAS: ${describeShare(uas)}`,
    `LAS: ${describeShare(las)}`,
    `as in CoNLL 2018: ${others.map(([name, { accuracy }]) => `${name} ${accuracy.toFixed(2)}`).join('  ')}`,
  ]
}

function describeDetails({ byTag, byClass, confusions }: TagScore): string[] {
  const section = (title: string, lines?: string[]): string[] =>
    lines?.length ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : []
  const tags = byTag.map((score) => `${score.label.padEnd(5)} ${describeMatches(score)}`)
  const classes = byClass?.map((score) => `${score.tags.join(' ')}: ${describeShare(score)}`)
  return [
    ...section('by tag', tags),
    ...section('by ambiguity class', classes),
    ...section('confusions', confusions.map(describeConfusion)),
  ]
}

function describeScores(evaluation: Evaluation, details?: boolean): string[] {
  const { tags, fullTags, lemmas, chunks, brackets, spans = {} } = evaluation
  return [
    ...describeAccuracy('tags', tags),
    ...describeAccuracy('full tags', fullTags),
    ...describeAccuracy('lemmas', lemmas),
    ...describeSpans('chunks', chunks),
    ...Object.entries(spans).flatMap(([name, score]) => describeSpans(name, score)),
    ...describeBrackets(brackets),
    ...describeAttachment(evaluation.attachment),
    ...LAYERS.filter(([key]) => evaluation[key]).map(
      ([key, layer]) => `95% interval, ${key}: ${describeInterval(mainScoreOf(evaluation, layer))}`,
    ),
    ...Object.entries(spans).map(([name, { interval }]) => `95% interval, ${name}: ${describeInterval(interval)}`),
    ...Object.entries(tags?.words ?? {}).map(([kind, share]) => `${kind} words: ${describeShare(share)}`),
    ...(details && tags ? describeDetails(tags) : []),
  ]
}

function describeComparison(name: string, comparison: SystemComparison, details?: boolean): string[] {
  const { difference, p, firstBetter, secondBetter, tied } = comparison
  const groups = Object.entries({
    'the first is better': firstBetter,
    'the second is better': secondBetter,
    'they differ but tie': tied,
  })
  return [
    `${name}: ${difference > 0 ? '+' : ''}${difference.toFixed(2)}, p = ${p.toFixed(4)}`,
    ...groups.map(([title, sentences]) => {
      const numbers = details && sentences.length ? ` (${sentences.map((index) => index + 1).join(' ')})` : ''
      return `  sentences where ${title}: ${sentences.length}${numbers}`
    }),
  ]
}

function compare(first: ScoredFile, second: ScoredFile, { includeUnseen }: EvalOptions): [string, SystemComparison][] {
  const shared: (readonly [string, LayerId])[] = [
    ...LAYERS.filter(([key]) => first.evaluation[key] && second.evaluation[key]),
    ...Object.keys(first.evaluation.spans ?? {})
      .filter((name) => second.evaluation.spans?.[name])
      .map((name) => [name, `spans:${name}`] as const),
  ]
  return shared.map(([key, layer]) => {
    const gold = answerKey(layer, first.gold, includeUnseen)
    const [wanted, a, b] = [gold, first.sentences, second.sentences].map((corpus) => predictionsIn(layer, corpus, gold))
    return [key, comparePredictions(wanted, a, b)]
  })
}

async function readClasses(gold: readonly Sentence[], options: EvalOptions): Promise<AmbiguityClasses | undefined> {
  if (!options.train) return undefined
  const vocabulary = vocabularyOf(await readSentences(options.train, options))
  if (vocabulary.size > 0) return gold.map((sentence) => ambiguityClassesIn(sentence, vocabulary))
  const cause = {
    en: '--train needs tagged words (in CoNLL-U, see --column)',
    es: '--train necesita palabras etiquetadas',
  }
  throw new InputError({ file: options.train.join(', '), cause })
}

async function printSegmentation(gold: readonly Sentence[], file: string, options: EvalOptions): Promise<void> {
  const scores = scoreSegmentation(gold, await readSentences([file], options))
  if (!scores) {
    const en = 'its text is not that of the gold file, even without white space'
    throw new InputError({
      file,
      cause: { en, es: 'su texto no es el del archivo de referencia, ni siquiera sin espacios' },
    })
  }
  const lines = Object.entries(scores).map(([unit, score]) => `${unit}: ${describeMatches(score)}`)
  await print(`${options.json ? JSON.stringify(scores) : lines.join('\n')}\n`)
}

async function run(
  goldFile: string,
  firstFile: string,
  secondFile: string | undefined,
  options: EvalOptions,
): Promise<void> {
  const given = await readSentences([goldFile], options)
  if (options.segmentation) {
    if (secondFile !== undefined)
      fail(secondFile, '--segmentation scores one file at a time', '--segmentation evalúa un solo archivo cada vez')
    return printSegmentation(given, firstFile, options)
  }
  const classes = await readClasses(given, options)
  const score = async (path: string): Promise<ScoredFile> => {
    const { file, sentences: read, lines } = await readLocated(path, options)
    const [gold, sentences] = withSameSpanLayers(given, read)
    const evaluation = evaluate(gold, sentences, (index) => ({ file, line: lines[index] }), classes, {
      includeUnseen: options.includeUnseen,
    })
    if (describeScores(evaluation).length > 0) return { file, sentences, gold, evaluation }
    if (evaluation.unseen && !options.includeUnseen) {
      const en = 'nothing to score but layers that were accepted unseen; see --include-unseen'
      const es = 'no hay nada que evaluar salvo capas aceptadas sin leer; véase --include-unseen'
      throw new InputError({ file: goldFile, cause: { en, es } })
    }
    const en = `nothing to score: it has no layer in common with ${goldFile} (in CoNLL-U, see --column)`
    const es = `nada que evaluar: no tiene ninguna capa en común con ${goldFile}`
    throw new InputError({ file, cause: { en, es } })
  }
  const first = await score(firstFile)
  const second = secondFile === undefined ? undefined : await score(secondFile)
  const comparisons = second ? compare(first, second, options) : []
  if (options.json) {
    const both = second && { second: second.evaluation, comparison: Object.fromEntries(comparisons) }
    return print(`${JSON.stringify({ ...first.evaluation, ...both })}\n`)
  }
  const { sentences, tokens, unseen = {} } = first.evaluation
  const lines = [
    `sentences: ${sentences}, words: ${tokens}`,
    ...Object.entries(unseen).map(([layer, count = 0]) => describeUnseen(layer, count, options)),
    ...describeScores(first.evaluation, options.details),
  ]
  if (second) {
    lines.push('', `${second.file}:`, ...describeScores(second.evaluation, options.details))
    lines.push('', `${second.file} against ${first.file}:`)
    lines.push(...comparisons.flatMap(([name, comparison]) => describeComparison(name, comparison, options.details)))
  }
  await print(`${lines.join('\n')}\n`)
}

export function evalCommand(): Command {
  const command = new Command('eval')
    .description('score a file against a gold file with the same words, or compare two')
    .argument('<gold>', 'the right answers')
    .argument('<predicted>', 'the file to score, or - for standard input')
    .argument('[second]', 'another file to score, and to test against the first')
    .option(
      '--train <file>',
      'the training corpus, to score known, unknown and ambiguous words; may be repeated',
      (file: string, earlier: string[] = []) => [...earlier, file],
    )
    .option('--details', 'list every tag, ambiguity class, confusion and differing sentence')
    .option('--segmentation', 'score tokens, sentences and words instead, for the same text split differently')
    .addOption(unseenOption())
    .option('--json', 'print JSON, with every mistake')
  return withInputOptions(command).action(run)
}
