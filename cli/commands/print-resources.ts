// Prints the chunk rules and tag dictionary of Pla (2000), to be edited and passed back with --resource.
import { Command } from 'commander'
import { InputError } from '../../core/base/errors'
import { RuleChunker } from '../../core/tasks/spans/rules/chunker'
import { writeRules } from '../../core/tasks/spans/rules/text'
import { dictionaryOf, writeDictionary } from '../../core/tasks/tagging/lexical/dictionary'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { openModel } from './models'

function printRules(file: string): void {
  const chunker = openModel(file).parts.chunk?.trained
  if (!(chunker instanceof RuleChunker)) {
    const en = 'this model has no chunk rules; train one with --task chunk --method rules'
    const es = 'este modelo no tiene reglas de sintagmas; entrena uno con --task chunk --method rules'
    throw new InputError({ file, cause: { en, es } })
  }
  process.stdout.write(writeRules(chunker.rules))
}

async function printDictionary(files: string[], options: InputOptions): Promise<void> {
  const dictionary = dictionaryOf(await readSentences(files, options))
  if (!dictionary.size) {
    const cause = { en: 'no word has a tag (in CoNLL-U, see --column)', es: 'ninguna palabra tiene etiqueta' }
    throw new InputError({ file: files.join(', '), cause })
  }
  process.stdout.write(writeDictionary(dictionary))
}

export function chunkRulesCommand(): Command {
  return new Command('chunk-rules')
    .description('print the chunk rules that a model has learned')
    .argument('<model>', 'a model trained with --method rules')
    .action(printRules)
}

export function tagDictionaryCommand(): Command {
  const command = new Command('tag-dictionary')
    .description('print every word of tagged files with the tags that it has there')
    .argument('<file...>', 'tagged corpus files, or - for standard input')
  return withInputOptions(command).action(printDictionary)
}
