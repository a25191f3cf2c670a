import type { Method } from '../../ml/method'
import { crfParser } from './crf/parser'
import { grammarParser } from './grammars/parser'
import type { Parser } from './parser'
import { pcfgParser } from './treebank/parser'

/** Every parser. The first is the default. */
export const PARSERS: readonly Method<Parser>[] = [crfParser, pcfgParser, grammarParser]
