import { writeFileSync } from 'node:fs'
import { compileDictionary } from '../core/tasks/morphology/dictionary'
import { corpus } from '../scripts/starters/corpora'
import { type Benchmark, CLI, measureProcess, scratchFile } from './benchmark'

const DICTIONARY_LINES = 500_000

const morphology: Benchmark = (report) => {
  const text = scratchFile('raw.txt')
  const sentences = corpus('ewt/train.conllu').map(({ tokens }) => tokens.map(({ form, after }) => form + after))
  writeFileSync(text, sentences.map((words) => words.join('')).join('\n\n'))
  const command = [CLI, 'annotate', text, '--model', 'en-upos', '--layers', 'tags']
  const ratio = measureProcess(command).seconds / measureProcess([...command, '--no-lemmas']).seconds
  report({ name: 'tagging raw text with lemmas, against without', value: ratio, unit: 'times', atMost: 1.5 })

  const lines = Array.from({ length: DICTIONARY_LINES }, (_, index) => `form${index} lemma${index >> 3} NCMS000`)
  const started = performance.now()
  compileDictionary(lines.join('\n'))
  const seconds = (performance.now() - started) / 1000
  report({ name: `reading a dictionary of ${DICTIONARY_LINES} lines`, value: seconds, unit: 's', atMost: 3 })
}

export default morphology
