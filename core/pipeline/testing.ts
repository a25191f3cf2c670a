// A tiny model-labelled corpus, for tests.
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { sentenceOf } from '../corpus/testing'

export const EMPTY_SETUP: Setup = {
  language: 'en',
  tagset: { name: 'Custom', tags: [], chunks: [], phrases: [], roles: [] },
}

export function approvedOf(line: string): Sentence {
  return sentenceOf(line, { id: line, approved: { tags: 'read', chunks: 'read' } })
}

export const TRAINING_SENTENCES = [
  '[NP the/DT owl/NN] [VP hunts/VBZ] ./.',
  '[NP a/DT fox/NN] [VP sees/VBZ] [NP the/DT old/JJ owl/NN] ./.',
  '[NP owls/NNS] [VP hunt/VBP] [NP a/DT vole/NN] ./.',
  '[NP the/DT hunt/NN] [VP ends/VBZ] ./.',
  '[NP old/JJ foxes/NNS] [VP sleep/VBP] ./.',
  '[NP the/DT vole/NN] [VP fears/VBZ] [NP owls/NNS] ./.',
  '[NP voles/NNS] [VP fear/VBP] [NP the/DT fox/NN] ./.',
].map(approvedOf)
