import { Command } from 'commander'
import { commentOf } from '../../core/corpus/layers/sentence-field'
import type { Sentence } from '../../core/corpus/sentence'
import { validateFile } from '../../core/validation/validate'
import { filesAt, type InputOptions, readLocated } from '../input'
import { print, warn } from '../output'

interface ValidateOptions extends Pick<InputOptions, 'encoding'> {
  readonly json?: boolean
  readonly strict?: boolean
}

/** How many rows come before the word's own: words, multiword tokens and empty nodes. */
function rowOf({ multiwords = [], emptyNodes = [] }: Sentence, word: number): number {
  return (
    word +
    multiwords.filter(({ start }) => start <= word).length +
    emptyNodes.filter(({ afterWords }) => afterWords <= word).length
  )
}

async function run(paths: string[], { encoding, json, strict }: ValidateOptions): Promise<void> {
  const found = []
  let total = 0
  // A path that gives no files is kept, so that the reader says why.
  for (const path of paths.flatMap((one) => (filesAt(one).length > 0 ? filesAt(one) : one))) {
    const { file, sentences, lines } = await readLocated(path, { encoding, from: 'conllu', column: 'upos' })
    total += sentences.length
    for (const [index, problems] of validateFile(sentences).entries()) {
      const sentence = sentences[index]
      const id = commentOf(sentence.comments ?? [], 'sent_id') ?? null
      for (const { rule, word, message } of problems) {
        const [line, { form }] = [lines[index] + rowOf(sentence, word), sentence.tokens[word]]
        found.push({ file, line, sentence: id, word: word + 1, form, rule, message: message.en })
      }
    }
  }
  if (strict && found.length > 0) process.exitCode = 1
  if (json) return print(`${JSON.stringify(found)}\n`)
  await print(
    found.map(({ file, line, form, rule, message }) => `${file}:${line}: “${form}”: ${message} [${rule}]\n`).join(''),
  )
  warn(`sentences: ${total}; problems: ${found.length}`)
}

export function validateCommand(): Command {
  return new Command('validate')
    .description('list what breaks the rules of Universal Dependencies')
    .argument('<file...>', 'CoNLL-U files or folders, or - for standard input')
    .option('--encoding <name>', 'the encoding of the input (default: detected)')
    .option('--json', 'print JSON')
    .option('--strict', 'exit with 1 if there is any problem')
    .action(run)
}
