import type { Method } from '../../ml/method'
import { crfTagger } from './crf/tagger'
import { lexTagger } from './lex'
import { ecgiTagger, hmmTagger } from './markov/methods'
import type { Tagger } from './tagger'
import { voteAmong } from './vote'

const SINGLE = [crfTagger, hmmTagger, ecgiTagger, lexTagger]

/** Every tagger. The first is the default. */
export const TAGGERS: readonly Method<Tagger>[] = [...SINGLE, voteAmong(SINGLE)]
