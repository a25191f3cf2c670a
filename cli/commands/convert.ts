import { readFileSync } from 'node:fs'
import { Command } from 'commander'
import type { LayerDefinition } from '../../core/corpus/layers/layer'
import { EAGLES_SHORT } from '../../core/corpus/tagsets'
import { isArchiveName } from '../../core/io/archive/archive'
import { summariseArchive } from '../../core/io/archive/read'
import { detectLayers, liftCorpus } from '../../core/io/layers'
import { type InputOptions, readSentences, streamSentences, withInputOptions } from '../input'
import { outputFormatOption, printSentences } from '../output'

interface ConvertOptions extends InputOptions {
  readonly to: string
  readonly shortTags?: boolean
  readonly fullTags?: boolean
  readonly featuresFromTags?: boolean
  readonly allLayers?: boolean
}

/** The layers that one archive's project lists. The reader reports any fault in the archive later. */
function projectLayers([file, ...others]: readonly string[]): readonly LayerDefinition[] | undefined {
  if (others.length > 0 || !isArchiveName(file)) return undefined
  try {
    return summariseArchive(readFileSync(file), file).project.layers
  } catch {
    return undefined
  }
}

async function convert(files: string[], options: ConvertOptions): Promise<void> {
  const { to, column, shortTags, fullTags, featuresFromTags, allLayers } = options
  const input = shortTags ? { ...options, tagset: EAGLES_SHORT } : options
  const output = { column, fullTags, featuresFromTags, warnOfLosses: true }
  if (!allLayers) return printSentences(streamSentences(files, input), to, { ...output, layers: projectLayers(files) })
  // Which layers there are is known only at the end, so the corpus is read whole.
  const sentences = await readSentences(files, input)
  const layers = detectLayers(sentences)
  return printSentences(liftCorpus(sentences, layers), to, { ...output, layers })
}

export function convertCommand(): Command {
  const command = new Command('convert')
    .description('write corpus files in another format')
    .argument('<file...>', 'corpus files, folders or zips, or - for standard input')
    .addOption(outputFormatOption().makeOptionMandatory())
    .option('--short-tags', 'read full EAGLES tags as short ones, and keep the full tags beside them')
    .option('--full-tags', 'write full positional tags in place of their short forms')
    .option('--features-from-tags', 'in CoNLL-U, fill an empty FEATS from the full EAGLES tag')
    .option('--all-layers', 'carry keys of MISC, named columns, named entities and comments over as layers')
  return withInputOptions(command).action(convert)
}
