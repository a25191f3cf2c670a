import { Command, Option } from 'commander'
import { InputError } from '../../core/base/errors'
import type { LayerDefinition } from '../../core/corpus/layers/layer'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { detectLayers, liftCorpus } from '../../core/io/layers'
import { StringTable, withColumns } from '../../core/search/columns'
import { CqlMatcher } from '../../core/search/cql'
import { readCql } from '../../core/search/cql-syntax'
import { grewMatcher } from '../../core/search/grew'
import { readGrew } from '../../core/search/grew-syntax'
import type { Hit } from '../../core/search/hit'
import { readTregex } from '../../core/search/tregex'
import { fail } from '../failure'
import { filesAt, type InputOptions, readLocated, withInputOptions } from '../input'
import { print } from '../output'

const SYNTAXES = ['cql', 'tregex', 'grew'] as const
type Syntax = (typeof SYNTAXES)[number]

interface SearchOptions extends InputOptions {
  readonly count?: boolean
  readonly syntax?: Syntax
}

const QUERY = '<query>'

function syntaxOf(query: string): Syntax {
  if (/^\s*(?:%|(?:pattern|with|without|global)\s*\{)/.test(query)) return 'grew'
  return /^[\s(@]*["'[<]/.test(query) ? 'cql' : 'tregex'
}

function find(
  query: string,
  syntax: Syntax,
  sentences: readonly Sentence[],
  layers: readonly LayerDefinition[],
): Hit[] {
  if (syntax === 'tregex') {
    const hitsIn = readTregex(query)
    if (sentences.some(({ tree }) => tree)) return hitsIn(sentences)
    fail(
      QUERY,
      'this is read as Tregex, and the files have no trees; to find a word, put it in double quotes',
      'se lee como Tregex, y los archivos no tienen árboles; para buscar una palabra, ponla entre comillas dobles',
    )
  }
  const tagset = inferTagset(sentences)
  if (syntax === 'grew') return grewMatcher(readGrew(query, layers, tagset))(sentences)
  const [{ pattern, columns }, vocabulary] = [readCql(query, layers, tagset), new StringTable()]
  return new CqlMatcher(pattern, vocabulary).hitsIn(withColumns(undefined, columns, () => sentences, vocabulary))
}

/** The sentence with the hit in brackets or, for Grew, each matched word with its node's name. */
function describe(sentence: Sentence, { start, end, nodes }: Hit): string {
  const words = wordsOf(sentence)
  if (!nodes) return words.toSpliced(start, end - start, `[${words.slice(start, end).join(' ')}]`).join(' ')
  for (const { name, word } of nodes) words[word] = `[${name} ${words[word]}]`
  return words.join(' ')
}

async function run(query: string, paths: string[], options: SearchOptions): Promise<void> {
  const files: Awaited<ReturnType<typeof readLocated>>[] = []
  for (const path of paths) {
    // A folder is read file by file, so that each hit names its own file.
    const inside = filesAt(path)
    for (const file of inside.length > 0 ? inside : [path]) files.push(await readLocated(file, options))
  }
  const read = files.flatMap(({ sentences }) => sentences)
  const layers = detectLayers(read)
  const sentences = liftCorpus(read, layers)
  let hits: Hit[]
  try {
    hits = find(query, options.syntax ?? syntaxOf(query), sentences, layers)
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => ({ ...fault, file: QUERY }))) : error
  }
  if (options.count) return print(`${hits.length}\n`)
  const places = files.flatMap(({ file, lines }) => lines.map((line) => `${file}:${line}`))
  for (const hit of hits) await print(`${places[hit.sentence]}: ${describe(sentences[hit.sentence], hit)}\n`)
}

export function searchCommand(): Command {
  const command = new Command('search')
    .description('list the hits of a query in CQL, Tregex or Grew')
    .argument('<query>', 'such as [upos="ADJ"] [upos="NOUN"], NP < PP, or pattern { V -[obj]-> O }')
    .argument('<file...>', 'corpora, or - for standard input')
    .addOption(new Option('--syntax <name>', 'the language of the query (default: detected)').choices(SYNTAXES))
    .option('--count', 'print only the number of hits')
  return withInputOptions(command).action(run)
}
