// AnCora's phrases as flat chunks like those of Pla (2000, section 6.8). Tags may be short or full.
import type { TreeNode } from '../tree'
import { type ChunkScheme, chunkTable, type PhraseContext, symbolOf } from './scheme'

const PUNCTUATION = /^(?:f|PUNCT$)/i
const COORDINATOR = /^cc/i
const VERB_GROUP = /^(?:grup\.verb|infinitiu|gerundi)$/

function continues(label: string, { phrase, before, after, tokens }: PhraseContext): boolean {
  const symbol = (node: TreeNode | undefined): string => symbolOf(node, tokens)
  const kind = phrase.label
  const follows = (other: string): boolean => before.some((node) => symbol(node) === other)
  if (label === 'SV') return kind !== 'S' && kind !== 'inc' && (after.length > 0 || VERB_GROUP.test(kind))
  if (kind === 'spec') return true
  if (kind === 'conj') return label !== 'SP' && COORDINATOR.test(symbol(phrase.children[0]))
  if (label === 'SP') return kind === 'prep' && !follows('prep')
  if (label === 'SADV') return kind === 'grup.adv' || (kind === 'sadv' && after.length > 0)
  // What comes after a comma is an aside, unless it goes on with a list of adjectives.
  if (/^(?:fc|fg|fpa|fd|fx)$/i.test(symbol(before.at(-1)))) return kind === symbol(before.at(-2)) && /\.a$/.test(kind)
  if (/^(?:s\.a|sa|grup\.a|participi|grup\.adv)$/.test(kind)) return true
  if (kind === 'S') return phrase.children.length === 1 && symbol(phrase.children[0]) === 'participi'
  if (kind === 'sadv') return after.some((node) => /^(?:grup\.(?:a|nom)$|[adnz]|s\.a$)/i.test(symbol(node)))
  return label === 'SN' && kind === 'grup.nom' && !follows('grup.nom')
}

function leans({ phrase, after, tokens }: PhraseContext): boolean {
  const next = symbolOf(after[0], tokens)
  return phrase.label.startsWith('morfema') ? VERB_GROUP.test(next) : phrase.label === 'sadv' && next === 'participi'
}

export const ANCORA_CHUNKS: ChunkScheme = {
  chunks: chunkTable({
    SN: 'sn grup.nom relatiu',
    SV: 'grup.verb infinitiu gerundi morfema.pronominal morfema.verbal',
    SP: 'sp prep',
    SADJ: 'sa s.a grup.a participi',
    SADV: 'sadv grup.adv neg spec',
    SUB: 'conj',
    INTJ: 'interjeccio',
  }),
  continues,
  leans,
  isLoose: (tag, label) =>
    PUNCTUATION.test(tag) || COORDINATOR.test(tag) || (label === 'SUB' && !/^(?:cs|c$|SCONJ)/i.test(tag)),
}
