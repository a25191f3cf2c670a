// After a split or a merge of words, offers to make it wherever else the same words stand.
import { repeatEdit, type WordEdit } from '../../../core/corpus/repeat-edit'
import { dismissNotice, type Notice, notify, notifyError } from '../../lib/notices'
import { runJob } from '../../lib/workers/run-job'
import { perform, useCorpus } from '../../project/corpus'
import type { Command } from '../../ui/commands/command'
import type { SamePlaces } from './find-same.job'
import { t } from './messages'

/** The latest offer. It stands while the edit that prompted it is among the steps that can be undone. */
let offer: { readonly notice: Notice; stands(): boolean; accept(): void } | undefined

const wordsIn = ({ words }: WordEdit): string =>
  words
    .map(({ form, after }) => form + (after && ' '))
    .join('')
    .trim()
const sparedNote = (count: number): string => (count > 0 ? ` ${t('spared', { count })}` : '')

function withdraw(): void {
  if (offer) dismissNotice(offer.notice)
  offer = undefined
}

function repeat(edit: WordEdit, { ids, spared }: SamePlaces): void {
  withdraw()
  // The sentences may have been edited since the offer was made.
  const results = useCorpus
    .getState()
    .sentences.filter(({ id }) => ids.has(id))
    .map((before) => ({ before, ...repeatEdit(before, edit) }))
  const sentences = results.filter(({ done }) => done > 0).map(({ before, sentence }) => ({ before, after: sentence }))
  const label = t.both(edit.pieces ? 'sameSplit' : 'sameMerge', { words: wordsIn(edit) })
  if (sentences.length > 0 && !perform({ label, sentences })) return
  notify({ text: t('didSame', { count: results.reduce((sum, { done }) => sum + done, 0) }) + sparedNote(spared) })
}

/** Call it right after the edit. */
export function offerSameElsewhere(edit: WordEdit): void {
  withdraw()
  const { sentences, done } = useCorpus.getState()
  const step = done.at(-1)
  const stands = (): boolean => useCorpus.getState().done.some((other) => other.label === step?.label)
  function show(places: SamePlaces): void {
    if (places.count === 0 || !stands()) return
    withdraw()
    const accept = (): void => (stands() ? repeat(edit, places) : withdraw())
    const notice = {
      text: t('alsoFound', { words: wordsIn(edit) }) + sparedNote(places.spared),
      action: { title: t('doSame', { count: places.count }), run: accept },
    }
    offer = { notice, stands, accept }
    notify(notice)
  }
  runJob('splitting/find-same', edit, { sentences }).then(show, notifyError)
}

export const repeatElsewhere: Command = {
  id: 'repeat-elsewhere',
  group: 'words',
  title: t.both('repeat'),
  available: () => !!offer?.stands(),
  run: () => offer?.accept(),
}
