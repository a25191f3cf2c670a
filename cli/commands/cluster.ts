import { Command, Option } from 'commander'
import { wordsOf } from '../../core/corpus/sentence'
import { printPairs } from '../../core/tasks/clustering/class-lists'
import { cluster, type ClusteringMethod, CLUSTERINGS, MOST_CLASSES } from '../../core/tasks/clustering/cluster'
import { type InputOptions, streamSentences, withInputOptions } from '../input'
import { print } from '../output'
import { wholeNumber } from '../whole-number'
import { showProgress } from './models'

interface ClusterOptions extends InputOptions {
  readonly classes: number
  readonly method: ClusteringMethod
}

async function run(files: string[], options: ClusterOptions): Promise<void> {
  const sentences: string[][] = []
  for await (const sentence of streamSentences(files, options)) sentences.push(wordsOf(sentence))
  const progress = showProgress('clustering')
  const { classOf } = cluster(sentences, options.method, options.classes, progress)
  progress(1)
  await print(printPairs(classOf))
}

export function clusterCommand(): Command {
  const command = new Command('cluster')
    .description('group the words into classes by their neighbours, and print each word with its class')
    .argument('<file...>', 'raw text or corpus files, or - for standard input')
    .option('--classes <n>', 'how many classes', wholeNumber(1, MOST_CLASSES), 100)
    .addOption(new Option('--method <name>', 'the algorithm').choices(Object.keys(CLUSTERINGS)).default('exchange'))
  return withInputOptions(command).action(run)
}
