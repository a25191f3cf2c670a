import type { Method } from '../../ml/method'
import type { Chunker } from './chunker'
import { crfChunker } from './crf/chunker'
import { grammarChunker } from './grammar/chunker'
import { integratedChunker } from './integrated/chunker'
import { ruleChunker } from './rules/chunker'

/** Every chunker. The first is the default. */
export const CHUNKERS: readonly Method<Chunker>[] = [crfChunker, integratedChunker, ruleChunker, grammarChunker]
