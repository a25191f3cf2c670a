// Combines two states of a sentence that one annotator edited in two copies. The state that both started from is not
// kept, so origins tell what was edited: a person's decision outranks any other value, and two that differ clash.
import { isSameData } from '../base/plain-data'
import { arcOf, mapArcs } from '../corpus/layers/dependency'
import { acrossLayers, hasLayer, kindOf, layersIn } from '../corpus/layers/kinds'
import { approvedWith, type KindName, kindNameOf, type LayerId } from '../corpus/layers/layer'
import { sentenceFieldOf } from '../corpus/layers/sentence-field'
import { outsideOf, spansOf, storeSpans } from '../corpus/layers/spans'
import { fieldOf, mapField } from '../corpus/layers/word-field'
import { compact, omit, unlessEmpty } from '../corpus/revise'
import { isApproved, type Note, type Sentence } from '../corpus/sentence'
import { type Origin, ORIGINS } from '../corpus/values'
import { allowsTree } from './reconcile-arcs'
import { regionsOf } from './reconcile-spans'
import { withApprovalOf } from './settle-layers'

const DECIDED = ORIGINS.indexOf('person')

/** What a state holds at one place: a value to compare, and the origins of its parts. */
type Claim = readonly [value: unknown, origins: readonly (Origin | undefined)[]]

/** Decides place by place between two states, and notes whether they ever clash. */
class Chooser {
  clashes = false

  constructor(
    readonly later: Sentence,
    readonly earlier: Sentence,
  ) {}

  choose(id: LayerId, claimOf: (sentence: Sentence) => Claim): Sentence {
    const sides = [this.later, this.earlier]
    const claims = sides.map(claimOf)
    const approvals = sides.map(({ approved }) => approved?.[approvedWith(id)])
    // An approval made before the copies parted is no decision of either.
    const isOld =
      approvals[0] === approvals[1] && this.later.effort && isSameData(this.later.effort, this.earlier.effort)
    const ranks = claims.map(([, origins], side) => {
      const isRead = approvals[side] === 'read' && !isOld && (approvedWith(id) === id || origins.some(Boolean))
      return Math.max(isRead ? DECIDED : -1, ...origins.map((origin) => (origin ? ORIGINS.indexOf(origin) : -1)))
    })
    if (ranks.every((rank) => rank === DECIDED) && !isSameData(claims[0][0], claims[1][0])) this.clashes = true
    const isPinned = claims.map(([, origins]) => origins.includes('person'))
    return sides[Number((ranks[1] - ranks[0] || +isPinned[1] - +isPinned[0]) > 0)]
  }

  note<Noted extends { readonly note?: Note }>(own: Noted, { note }: Noted): Noted {
    if (own.note && note && !isSameData(own.note, note)) this.clashes = true
    return own.note || !note ? own : { ...own, note }
  }
}

const BY_KIND: Readonly<Record<KindName, (sentence: Sentence, id: LayerId, chooser: Chooser) => Sentence>> = {
  word: (sentence, id, chooser) =>
    mapField(sentence, id, (_, word) => {
      const { tokens } = chooser.choose(id, (one) => {
        const decision = fieldOf(one.tokens[word], id)
        return [decision?.value ?? '', [decision?.origin]]
      })
      return fieldOf(tokens[word], id)
    }),
  spans(sentence, id, chooser) {
    const sides = [chooser.later, chooser.earlier]
    const words = sentence.tokens.map((_, start) => ({ start, end: start + 1 }))
    const parts = regionsOf([...words, ...sides.flatMap((one) => spansOf(one, id) ?? [])]).map(({ start, end }) => {
      const partOf = (one: Sentence) => ({
        spans: spansOf(one, id)?.filter((span) => span.start >= start && span.start < end) ?? [],
        outside: outsideOf(one, id).slice(start, end),
      })
      const chosen = chooser.choose(id, (one) => {
        const { spans, outside } = partOf(one)
        return [spans.map((span) => omit(span, 'origin')), [...spans.map(({ origin }) => origin), ...outside]]
      })
      return partOf(chosen)
    })
    return storeSpans(
      sentence,
      id,
      parts.flatMap(({ spans }) => spans),
      parts.flatMap(({ outside }) => outside),
    )
  },
  constituency(sentence, id, chooser) {
    const kind = kindOf(id)
    const chosen = chooser.choose(id, (one) => [
      kind.fingerprint(one, id),
      [...kind.originsIn(one, id), one.tree?.rejected?.length ? 'person' : undefined],
    ])
    return kind.copy(chosen, id, sentence)
  },
  dependency(sentence, id, chooser) {
    const combined = mapArcs(sentence, (_, word) => {
      const { tokens } = chooser.choose(id, (one) => {
        const arc = arcOf(one.tokens[word])
        return [[arc?.head, arc?.relation], [arc?.origin]]
      })
      return arcOf(tokens[word])
    })
    const isTree = ({ tokens }: Sentence): boolean => allowsTree(tokens.map((token) => [arcOf(token)?.head ?? -1]))
    if (hasLayer(combined, id) && !isTree(combined) && [chooser.later, chooser.earlier].some(isTree))
      chooser.clashes = true
    return combined
  },
  sentence(sentence, id, chooser) {
    const chosen = chooser.choose(id, (one) => [sentenceFieldOf(one, id), hasLayer(one, id) ? ['person'] : []])
    return kindOf(id).copy(chosen, id, sentence)
  },
}

/** The words, and all else that cannot be combined. */
function frameOf(sentence: Sentence): unknown {
  const blank = acrossLayers(sentence, layersIn(sentence), (kind, one, id) => kind.blank(one, id))
  const tokens = blank.tokens.map((token) => omit(token, 'note'))
  return { ...omit(blank, 'approved', 'effort', 'note', 'dismissed'), tokens }
}

/** A sentence with the work of both states, or nothing if their words differ or they clash anywhere. */
export function combineEdits(later: Sentence, earlier: Sentence): Sentence | undefined {
  if (!isSameData(frameOf(later), frameOf(earlier))) return
  const chooser = new Chooser(later, earlier)
  let combined: Sentence = compact({
    ...chooser.note(later, earlier),
    tokens: later.tokens.map((token, word) => chooser.note(token, earlier.tokens[word])),
    effort: later.effort ?? earlier.effort,
    dismissed: unlessEmpty([...new Set([...(later.dismissed ?? []), ...(earlier.dismissed ?? [])])]),
  })
  for (const id of new Set([...layersIn(later), ...layersIn(earlier)])) {
    combined = BY_KIND[kindNameOf(id)](combined, id, chooser)
    const approvers = [later, earlier].filter((one) => isApproved(one, id))
    // One copy's approval does not cover values that only the other copy has.
    const [own, result] = [approvers[0] ?? combined, combined].map((one) => kindOf(id).fingerprint(one, id))
    combined = withApprovalOf(combined, id, approvers.length > 1 || own === result ? approvers : [])
  }
  return chooser.clashes ? undefined : combined
}
