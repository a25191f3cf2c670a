// An annotator's copy of a sentence is built from a list of what it may hold, so a field that is added to `Sentence`
// later is withheld until it is named here. What is withheld stays in the gold version.
import { approvedLayers, kindOf, layersIn, withCompanions } from '../corpus/layers/kinds'
import { kindNameOf, type LayerId } from '../corpus/layers/layer'
import { compact, unlessEmpty } from '../corpus/revise'
import { type Approval, isApproved, type Sentence } from '../corpus/sentence'
import { isGold } from '../corpus/unseen'

export interface BlindCopyOptions {
  /** The layers that go along where they are approved, as when the team adds trees to gold tags, and sentence fields. */
  readonly kept: readonly LayerId[]
  /** Whether even the suggestions that came from a file are left out. */
  readonly unaided: boolean
}

/** Comments that only name the sentence or repeat its text. Any other may hold an analysis. */
const PLAIN_COMMENT = /^#\s*(?:(?:sent_id|text|newdoc id|newpar id)\s*=|new(?:doc|par)\s*$)/

/** Copies a layer's suggestions that came from a file. A structure goes only if all of it came from there. */
function withFileSuggestions(copy: Sentence, sentence: Sentence, id: LayerId): Sentence {
  const kind = kindOf(id)
  const marked = kind.mapOrigins(sentence, id, (origin) => (origin === 'file' ? origin : 'model'))
  const source = kind.withoutSuggestions(marked, id)
  const origins = kind.originsIn(source, id)
  return origins.length > 0 && origins.every((origin) => origin === 'file') ? kind.copy(source, id, copy) : copy
}

/** The sentence as an annotator first sees it: without the annotation that they must make independently. */
export function blindCopy(sentence: Sentence, { kept, unaided }: BlindCopyOptions): Sentence {
  const { id, position, document, before, tagColumn } = sentence
  // A layer that was accepted unseen would come back as imported gold.
  const given = approvedLayers(sentence).filter((layer) => kept.includes(layer) && isGold(sentence, layer))
  const copied = [...withCompanions(sentence, given), ...kept.filter((layer) => kindNameOf(layer) === 'sentence')]
  // Notes on a sentence that has been decided are likely to give the decision away.
  const showsNotes = !unaided && sentence.adjudicated === undefined && given.length === approvedLayers(sentence).length
  let copy: Sentence = compact({
    id,
    position,
    document,
    before,
    tagColumn,
    tokens: sentence.tokens.map(({ form, surface, after, note }) =>
      compact({ form, surface, after, note: showsNotes ? note : undefined }),
    ),
    multiwords: sentence.multiwords?.map(({ start, end, form }) => ({ start, end, form })),
    comments: unlessEmpty(sentence.comments?.filter((line) => PLAIN_COMMENT.test(line)) ?? []),
    note: showsNotes ? sentence.note : undefined,
    approved:
      given.length > 0 ? Object.fromEntries(given.map((layer): [LayerId, Approval] => [layer, 'imported'])) : undefined,
  })
  for (const layer of layersIn(sentence)) {
    if (copied.includes(layer)) copy = kindOf(layer).copy(sentence, layer, copy)
    // A suggestion from a file is an answer once its layer is approved.
    else if (!unaided && !isApproved(sentence, layer)) copy = withFileSuggestions(copy, sentence, layer)
  }
  // The brackets that a person rejected are answers too.
  return copy.tree ? { ...copy, tree: { forest: copy.tree.forest } } : copy
}
