import type { Bilingual } from '../../../../core/base/errors'
import type { Tagset } from '../../../../core/corpus/tagset'
import type { Relabelling } from '../../../../core/corpus/tagset-edits'
import { GOLD } from '../../../../core/team/annotators'
import { type Corpus, relabelProject, resourcesAfter } from '../../../../core/team/relabel-project'
import { closeDialog } from '../../../lib/dialog'
import { notify } from '../../../lib/notices'
import { changeProject, perform } from '../../../project/corpus'
import { t } from './messages'
import { linesToCorrect } from './resource-reports'

/** Changes the tagset in one undo step, and closes the open dialog. */
export function changeTagset(tagset: Tagset): void {
  changeProject(t.both('edited'), { tagset })
  closeDialog()
}

/** False in an annotator's version if a gold version exists: the relabelling would count as the annotator's work. */
export function canRelabel(corpus: Corpus | undefined): boolean {
  return corpus !== undefined && !corpus.others.has(GOLD)
}

/** `edited` may hold other changes to the label, still under its old name. */
export function changeLabel(corpus: Corpus, change: Relabelling, edited?: Tagset): void {
  const { from, to } = change
  const label = to ? t.both('changed', { from, to }) : t.both('deleteTitle', { name: from })
  const isDone = perform({ label, ...relabelProject(corpus, change, edited) })
  closeDialog()
  // An error stays on screen, so the lines can be looked up.
  const lines = linesToCorrect(resourcesAfter(corpus, change).reports).join('; ')
  if (isDone && lines) notify({ kind: 'error', text: t('stillToCorrect', { lines }) })
}

/** A meaning that is given in one language serves for both. */
export function meaningOf({ en, es }: Bilingual): Bilingual | undefined {
  const [english, spanish] = [en, es].map((text) => text.trim().normalize())
  return english || spanish ? { en: english || spanish, es: spanish || english } : undefined
}
