// Keeps the corpus in blocks between queries. A slow query is cancelled by ending the worker.
import '../../lib/workers/transfer-errors'
import { expose } from 'comlink'
import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import { type PackedSentences, unpackSentences } from '../../../core/corpus/packing'
import type { Tagset } from '../../../core/corpus/tagset'
import { type ColumnName, type SearchColumns, StringTable, withColumns } from '../../../core/search/columns'
import { CqlMatcher } from '../../../core/search/cql'
import { readCql } from '../../../core/search/cql-syntax'
import { grewMatcher } from '../../../core/search/grew'
import { readGrew } from '../../../core/search/grew-syntax'
import type { Hit } from '../../../core/search/hit'
import { readTregex } from '../../../core/search/tregex'

export interface Query {
  readonly language: 'cql' | 'tregex' | 'grew'
  readonly text: string
}

interface Block {
  readonly packed: PackedSentences
  columns?: SearchColumns
}

const vocabulary = new StringTable()
const blocks = new Map<number, Block>()
let find: (block: Block) => Hit[] = () => []

function columnsIn(block: Block, names: Iterable<ColumnName>): SearchColumns {
  return (block.columns = withColumns(block.columns, names, () => unpackSentences(block.packed), vocabulary))
}

const api = {
  keep(key: number, packed: PackedSentences): void {
    blocks.set(key, { packed })
  },
  index(key: number, names: readonly ColumnName[]): void {
    const block = blocks.get(key)
    if (block) columnsIn(block, names)
  },
  keepOnly(keys: ReadonlySet<number>): void {
    for (const key of blocks.keys()) if (!keys.has(key)) blocks.delete(key)
  },
  ask({ language, text }: Query, layers: readonly LayerDefinition[], tagset: Tagset): void {
    if (language === 'cql') {
      const { pattern, columns } = readCql(text, layers, tagset)
      const matcher = new CqlMatcher(pattern, vocabulary)
      find = (block) => matcher.hitsIn(columnsIn(block, columns))
    } else {
      const hitsIn = language === 'grew' ? grewMatcher(readGrew(text, layers, tagset)) : readTregex(text)
      // Unpacked anew each time, since a million words as objects would double the tab's memory.
      find = ({ packed }) => hitsIn(unpackSentences(packed))
    }
  },
  /** How many hits the block has, and the first `most`. */
  search(key: number, most: number): { count: number; hits: Hit[] } {
    const block = blocks.get(key)
    const hits = block ? find(block) : []
    return { count: hits.length, hits: hits.slice(0, most) }
  },
}

export type SearchApi = typeof api
expose(api)
