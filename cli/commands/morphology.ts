import { Argument, Command, Option } from 'commander'
import { InputError } from '../../core/base/errors'
import { hasLayer } from '../../core/corpus/layers/kinds'
import type { Setup } from '../../core/corpus/project'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import type { Model } from '../../core/pipeline/model'
import { analyserFor } from '../../core/tasks/morphology/analyser'
import { ENGLISH_SPELLING } from '../../core/tasks/morphology/examples/english-spelling'
import { SPANISH_INFLECTION } from '../../core/tasks/morphology/examples/spanish-inflection'
import { LemmaPredictor } from '../../core/tasks/morphology/lemma-predictor'
import { Morphology } from '../../core/tasks/morphology/morphology'
import { COMPILERS, morphologyResourcesOf } from '../../core/tasks/morphology/resources'
import { sideOf } from '../../core/tasks/morphology/two-level/transducer'
import { type InputOptions, streamSentences, withInputOptions } from '../input'
import { outputFormatOption, print, printSentences } from '../output'
import { resourceOption, type ResourceOptions, withResourceFiles } from '../resources'
import { MODEL_HELP, openModel } from './models'

interface Options extends InputOptions, ResourceOptions {
  readonly model?: string
  readonly json?: boolean
  readonly to: string
}

const EXAMPLES = { inflection: SPANISH_INFLECTION, 'two-level': ENGLISH_SPELLING }

function fail(en: string, es: string, file?: string): never {
  throw new InputError({ file, cause: { en, es } })
}

function loadSetup(options: Options): Setup & Pick<Model, 'parts'> {
  const model = options.model === undefined ? undefined : openModel(options.model)
  const setup = withResourceFiles(
    model ?? { language: options.language ?? 'und', tagset: inferTagset([]), parts: {} },
    options,
  )
  if (model?.parts.morphology || morphologyResourcesOf(setup).length > 0) return setup
  return fail(
    'there is no lexicon: give a --model that has one, or a dictionary, inflection or two-level --resource',
    'no hay léxico: indica con --model un modelo que lo tenga, o un recurso dictionary, inflection o two-level',
    options.model,
  )
}

const sentencesIn = (files: string[], { language }: Setup, options: Options): AsyncGenerator<Sentence> =>
  streamSentences(files, { ...(language !== 'und' && { language }), ...options })

async function analyse(files: string[], options: Options): Promise<void> {
  const setup = loadSetup(options)
  const analyser = analyserFor(setup, setup)
  for await (const sentence of sentencesIn(files, setup, options)) {
    const words = wordsOf(sentence)
    const readings = analyser.readings(words)
    const lines = words.map((word, at) => [word, ...readings[at].flatMap(({ lemma, tag }) => [lemma, tag])].join('\t'))
    await print(options.json ? `${JSON.stringify({ words, readings })}\n` : `${lines.join('\n')}\n\n`)
  }
}

async function recover(files: string[], options: Options): Promise<void> {
  const setup = loadSetup(options)
  const lemmaPredictor = new LemmaPredictor(setup, setup.parts.morphology?.trained ?? new Morphology())
  async function* recovered(): AsyncGenerator<Sentence> {
    for await (const sentence of sentencesIn(files, setup, options)) {
      if (hasLayer(sentence, 'tags')) yield lemmaPredictor.complete(sentence)
      else
        fail(
          'every word needs a tag; for bare words, use glosa annotate',
          'cada palabra necesita una etiqueta; si no la tienen, usa glosa annotate',
        )
    }
  }
  await printSentences(recovered(), options.to, { column: options.column })
}

async function generate(lemmas: string[], options: Options & { readonly tag?: string }): Promise<void> {
  const sources = morphologyResourcesOf(withResourceFiles<Setup>({ language: 'und', tagset: inferTagset([]) }, options))
  const wanted = options.tag?.toUpperCase() ?? ''
  for (const lemma of lemmas.length > 0 ? lemmas : new Set(sources.flatMap((source) => source.lemmas))) {
    const forms = sources.flatMap((source) => source.generate(lemma.normalize()))
    if (forms.length === 0)
      fail(`the resources have no forms of “${lemma}”`, `los recursos no tienen formas de «${lemma}»`)
    const kept = forms.filter(({ tag, features = '' }) =>
      [tag, features].some((name) => name.toUpperCase().startsWith(wanted)),
    )
    await print(kept.map((one) => `${one.form} ${one.lemma} ${one.tag}\n`).join(''))
  }
}

async function spell(strings: string[], options: Options): Promise<void> {
  const { text } =
    withResourceFiles<Setup>({ language: 'und', tagset: inferTagset([]) }, options).resources?.['two-level'] ??
    fail('name the rules with --resource two-level=FILE', 'indica las reglas con --resource two-level=ARCHIVO')
  const { transducer } = COMPILERS['two-level'](text)
  for (const lexical of strings) {
    const spellings = new Set(transducer.generate(lexical.normalize()).map((found) => sideOf(found, 'surface')))
    await print(`${[lexical, ...spellings].join('\t')}\n`)
  }
}

function analysisCommand(name: string, description: string): Command {
  const command = new Command(name)
    .description(description)
    .argument('<file...>', 'files, or - for standard input')
    .option('--model <model>', MODEL_HELP)
    .addOption(resourceOption())
  return withInputOptions(command)
}

export function morphologyCommand(): Command {
  return new Command('morphology')
    .description('analyse and generate word forms')
    .addCommand(
      analysisCommand('analyse', 'print each word with all its lemmas and full tags')
        .alias('analyze')
        .addOption(new Option('--json', 'print one JSON object for each sentence'))
        .action(analyse),
    )
    .addCommand(
      analysisCommand('recover', 'add the lemmas and full tags that tagged text lacks')
        .addOption(outputFormatOption().default('conllu'))
        .action(recover),
    )
    .addCommand(
      new Command('generate')
        .description('print the forms of lemmas, as a FreeLing dictionary')
        .argument('[lemma...]', 'default: all that the resources have')
        .addOption(resourceOption().makeOptionMandatory())
        .option('--tag <start>', 'only the forms whose tag or features start so')
        .action(generate),
    )
    .addCommand(
      new Command('spell')
        .description('apply two-level rules to lexical strings such as fox+s')
        .argument('<string...>')
        .addOption(resourceOption())
        .action(spell),
    )
    .addCommand(
      new Command('example')
        .description('print a resource to start from: Spanish inflection, or English two-level rules')
        .addArgument(new Argument('<kind>').choices(Object.keys(EXAMPLES)))
        .action((kind: keyof typeof EXAMPLES) => print(EXAMPLES[kind])),
    )
}
