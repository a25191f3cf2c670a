import { readSentences } from '../cli/input'
import { reestimatePcfg } from '../core/tasks/constituency/grammars/estimation'
import { toChomskyNormalForm } from '../core/tasks/constituency/grammars/normal-form'
import { readOffGrammar } from '../core/tasks/constituency/grammars/read-off'
import { fixedBrackets, terminalsOf } from '../core/tasks/constituency/grammars/samples'
import { type Benchmark, corpusFile } from './benchmark'

const grammars: Benchmark = async (report) => {
  const trees = await readSentences([corpusFile('penn-sample/dev.mrg')], {})
  const grammar = readOffGrammar(trees, 'tags')
  const samples = trees.map((tree) => ({ terminals: terminalsOf(tree, 'tags'), brackets: fixedBrackets(tree) }))
  const works = {
    'Chomsky normal form': () => toChomskyNormalForm(grammar),
    'five rounds of inside-outside under brackets': () =>
      reestimatePcfg(grammar, samples, { method: 'inside-outside', rounds: 5 }),
  }
  for (const [name, work] of Object.entries(works)) {
    const start = performance.now()
    work()
    report({ name: `penn-sample/dev, ${name}`, value: (performance.now() - start) / 1000, unit: 's' })
  }
}

export default grammars
