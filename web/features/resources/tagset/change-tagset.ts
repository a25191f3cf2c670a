import type { Bilingual } from '../../../../core/base/errors'
import { layerTitle } from '../../../../core/corpus/layers/layer'
import { findLayer } from '../../../../core/corpus/layers/project-layers'
import type { Project } from '../../../../core/corpus/project'
import { isTagsetList, type ListId, type Tagset } from '../../../../core/corpus/tagset'
import type { Relabelling } from '../../../../core/corpus/tagset-edits'
import type { ResourceReport } from '../../../../core/pipeline/relabelling/resources'
import { GOLD } from '../../../../core/team/annotators'
import { relabelList } from '../../../../core/team/change-layers'
import { type Corpus, resourcesAfter } from '../../../../core/team/relabel-project'
import { closeDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { notify } from '../../../lib/notices'
import { changeProject, perform } from '../../../project/corpus'
import { t } from './messages'
import { linesToCorrect } from './resource-reports'

/** Changes the tagset in one undo step, and closes the open dialog. */
export function changeTagset(tagset: Tagset): void {
  changeProject(t.both('edited'), { tagset })
  closeDialog()
}

/** Changes a list of labels in one undo step, and closes the open dialog. */
export function changeLabels({ tagset, layers }: Project): void {
  changeProject(t.both('edited'), { tagset, layers })
  closeDialog()
}

export function titleOfList(project: Project, list: ListId): string {
  if (list === 'phrases' || list === 'roles') return t(list)
  const layer = findLayer(project, list) ?? { id: list }
  return isTagsetList(list) && !layer.title ? t(list) : say(layerTitle(layer))
}

/** Rules and dictionaries name only the tagset's labels. */
export function reportsAfter(corpus: Corpus, { list, ...change }: Relabelling<ListId>): ResourceReport[] {
  return isTagsetList(list) ? resourcesAfter(corpus, { ...change, list }).reports : []
}

/** False in an annotator's version if a gold version exists: the relabelling would count as the annotator's work. */
export function canRelabel(corpus: Corpus | undefined): boolean {
  return corpus !== undefined && !corpus.others.has(GOLD)
}

/** `edited` may hold other changes to the label, still under its old name. */
export function changeLabel(corpus: Corpus, change: Relabelling<ListId>, edited?: Project): void {
  const { from, to } = change
  const label = to ? t.both('changed', { from, to }) : t.both('deleteTitle', { name: from })
  const isDone = perform({ label, ...relabelList(corpus, change, edited) })
  closeDialog()
  // An error stays on screen, so the lines can be looked up.
  const lines = linesToCorrect(reportsAfter(corpus, change)).join('; ')
  if (isDone && lines) notify({ kind: 'error', text: t('stillToCorrect', { lines }) })
}

/** A meaning that is given in one language serves for both. */
export function meaningOf({ en, es }: Bilingual): Bilingual | undefined {
  const [english, spanish] = [en, es].map((text) => text.trim().normalize())
  return english || spanish ? { en: english || spanish, es: spanish || english } : undefined
}
