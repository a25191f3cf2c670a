// Taggers, chunkers, their scorers and proofreading read one fixed layer. A view puts any layer of the same kind there.
import { compact, withEntry } from '../revise'
import type { Sentence } from '../sentence'
import { kindOf } from './kinds'
import { approvedWith, type LayerId } from './layer'

function viewAs(sentence: Sentence, id: LayerId, viewed: LayerId): Sentence {
  if (id === viewed) return sentence
  const approved = withEntry(sentence.approved, viewed, sentence.approved?.[approvedWith(id)])
  return compact({ ...kindOf(id).copy(sentence, id, sentence, viewed), approved })
}

/** The sentence with this word field's values and approval in place of its tags. */
export const viewAsTags = (sentence: Sentence, id: LayerId): Sentence => viewAs(sentence, id, 'tags')

/** The sentence with this layer's spans and approval in place of its chunks. */
export const viewAsChunks = (sentence: Sentence, id: LayerId): Sentence => viewAs(sentence, id, 'chunks')
