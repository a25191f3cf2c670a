// Commands that apply hand-written chunk grammars and disambiguation rules, with or without a model.
import { Argument, Command, Option } from 'commander'
import { InputError } from '../../core/base/errors'
import { hasLayer } from '../../core/corpus/layers/kinds'
import { withChunks } from '../../core/corpus/layers/spans'
import type { Setup } from '../../core/corpus/project'
import { omit } from '../../core/corpus/revise'
import { type Sentence, tagsOf, wordsOf } from '../../core/corpus/sentence'
import type { Tagset } from '../../core/corpus/tagset'
import { BUILT_IN_TAGSETS, inferTagset, writeTagset } from '../../core/corpus/tagsets'
import { Learner } from '../../core/pipeline/learner'
import { Disambiguator } from '../../core/tasks/disambiguation/disambiguator'
import { exampleRules } from '../../core/tasks/disambiguation/examples'
import { printCohorts, printSummary, printUnits, summarise } from '../../core/tasks/disambiguation/printing'
import { RuleReport } from '../../core/tasks/disambiguation/report'
import { analyserFor, type Reading } from '../../core/tasks/morphology/analyser'
import { Cascade } from '../../core/tasks/spans/grammar/cascade'
import { alphabetOf, GRAMMAR, shippedGrammar } from '../../core/tasks/spans/grammar/chunker'
import { compileGrammar } from '../../core/tasks/spans/grammar/compile'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { outputFormatOption, print, printSentences } from '../output'
import { resourceOption, type ResourceOptions, withResourceFiles } from '../resources'
import { describeUnseen, unseenOption, type UnseenOptions } from '../unseen'
import { MODEL_HELP, openModel } from './models'

interface Options extends InputOptions, ResourceOptions {
  readonly model?: string
}

/** With no model, the tagset is the one that the input's tags fit, unless it is given as a resource. */
async function loadInput(
  files: readonly string[],
  options: Options,
): Promise<{ setup: Setup; sentences: Sentence[]; learner?: Learner }> {
  const model = options.model === undefined ? undefined : openModel(options.model)
  const sentences = await readSentences(files, { language: model?.language, ...options })
  const setup = withResourceFiles(
    model ?? { language: options.language ?? 'und', tagset: inferTagset(sentences) },
    options,
  )
  return { setup, sentences, learner: model && new Learner(setup, model, [], ['tags']) }
}

async function chunk(files: string[], options: Options & { to: string; nested?: boolean }): Promise<void> {
  const { setup, sentences, learner } = await loadInput(files, options)
  const tagged = sentences.map((one) => (learner && !hasLayer(one, 'tags') ? learner.annotate(one, ['tags']) : one))
  const untagged = tagged.findIndex((sentence) => !hasLayer(sentence, 'tags')) + 1
  if (untagged) {
    const en = `sentence ${untagged} has a word with no tag; name a tagger with --model`
    const es = `la oración ${untagged} tiene una palabra sin etiqueta; indica un etiquetador con --model`
    throw new InputError({ file: files.join(', '), cause: { en, es } })
  }
  const text = setup.resources?.[GRAMMAR]?.text ?? shippedGrammar(setup.tagset)
  if (text === undefined) {
    const en = 'no grammar comes for these tags; give one with --resource grammar=FILE'
    const es = 'no se incluye una gramática para estas etiquetas; indica una con --resource grammar=ARCHIVO'
    throw new InputError({ file: files.join(', '), cause: { en, es } })
  }
  const cascade = new Cascade(compileGrammar(text, alphabetOf(setup.tagset)))
  const chunked = tagged.map((sentence): Sentence => {
    const [words, tags] = [wordsOf(sentence), tagsOf(sentence)]
    const bare = { ...omit(sentence, 'tree'), approved: omit(sentence.approved ?? {}, 'chunks', 'tree') }
    const flat = withChunks(bare, cascade.chunks(words, tags), 'model')
    return options.nested ? { ...flat, tree: { forest: cascade.forest(words, tags) } } : flat
  })
  await printSentences(chunked, options.to, { column: options.column })
}

async function disambiguate(
  files: string[],
  options: Options & UnseenOptions & { show: string; json?: boolean },
): Promise<void> {
  const { setup, sentences, learner } = await loadInput(files, options)
  const analyser = analyserFor(setup)
  const readingsOf = (words: string[]): Reading[][] => learner?.readingsForRules(words) ?? analyser.readings(words)
  const disambiguator = new Disambiguator(setup)
  if (options.json || options.show === 'report') {
    const report = new RuleReport(disambiguator, options.includeUnseen)
    for (const sentence of sentences) report.add(sentence, readingsOf(wordsOf(sentence)))
    const summary = summarise(report)
    const { unseen } = report
    if (options.json) return print(`${JSON.stringify({ ...summary, ...(unseen > 0 && { unseen }) })}\n`)
    return print((unseen > 0 ? `${describeUnseen('tags', unseen, options)}\n` : '') + printSummary(summary))
  }
  const write = options.show === 'smorph' ? printUnits : printCohorts
  for (const words of sentences.map(wordsOf)) await print(`${write(disambiguator.run(words, readingsOf(words)))}\n`)
}

const EXAMPLES: Record<string, (tagset: Tagset) => string | undefined> = {
  tagset: writeTagset,
  grammar: shippedGrammar,
  constraints: (tagset) => exampleRules('constraints', tagset),
  mps: (tagset) => exampleRules('mps', tagset),
}

const shortName = ({ name }: Tagset): string => name.split(' ')[0].toLowerCase()

function printExample(kind: string, name: string): Promise<void> {
  const [text] = BUILT_IN_TAGSETS.filter((tagset) => shortName(tagset) === name).map(EXAMPLES[kind])
  if (text) return print(text)
  throw new InputError({
    cause: { en: `there is no ${kind} example for ${name}`, es: `no hay un ejemplo de ${kind} para ${name}` },
  })
}

function ruleCommand(name: string, description: string, modelUse: string): Command {
  const command = new Command(name)
    .description(description)
    .argument('<file...>', 'raw text or corpus files, or - for standard input')
    .option('--model <model>', `${MODEL_HELP}; ${modelUse}`)
    .addOption(resourceOption())
  return withInputOptions(command)
}

export function chunkCommand(): Command {
  return ruleCommand('chunk', 'apply a chunk grammar, in place of any chunks in the input', 'it tags untagged text')
    .option('--nested', 'write the phrases of every level too, as the start of a tree')
    .addOption(outputFormatOption().default('conll'))
    .action(chunk)
}

export function disambiguateCommand(): Command {
  const show = new Option('--show <what>', 'each word’s readings in either notation, or how the rules did')
  return ruleCommand(
    'disambiguate',
    'show what disambiguation rules do, with no tagger after them',
    'it gives readings',
  )
    .addOption(show.choices(['cg', 'smorph', 'report']).default('cg'))
    .addOption(unseenOption())
    .option('--json', 'print the report as JSON')
    .action(disambiguate)
}

export function exampleCommand(): Command {
  return new Command('example')
    .description('print a built-in tagset, or a grammar or rules for it, to edit and give to --resource')
    .addArgument(new Argument('<kind>', 'what to print').choices(Object.keys(EXAMPLES)))
    .addArgument(new Argument('<tagset>', 'for which tags').choices(BUILT_IN_TAGSETS.map(shortName)))
    .action(printExample)
}
