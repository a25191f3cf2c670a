import '../../../workspace/changes.css'
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react'
import { hashOf, type Reversibility, reversibilityOf, takeBack } from '../../../../core/corpus/large-edit'
import { unpackSentences } from '../../../../core/corpus/packing'
import type { Project } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import { relabellingsWithout, takeBackWithLabels } from '../../../../core/pipeline/relabelling/take-back'
import { mapInBatches } from '../../../lib/event-loop'
import { describeError } from '../../../lib/i18n/errors'
import { say } from '../../../lib/i18n/messages'
import { formatNumber, formatTime } from '../../../lib/i18n/numbers'
import { notify } from '../../../lib/notices'
import { currentProject, perform, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { type LargeEdit, listLargeEdits, MAX_LARGE_EDITS } from '../../../storage/large-edits'
import { useStored } from '../../../storage/use-stored'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { Message } from '../../../ui/controls/Message'
import { t } from './messages'

interface Entry extends Reversibility {
  readonly edit: LargeEdit
  readonly canTakeBack: boolean
  /** Set if a later change of labels builds on this one. */
  readonly isBlocked: boolean
}

const counted = (key: 'size' | 'edited' | 'restored' | 'left', count: number): string =>
  t(key, { count, number: formatNumber(count) })

async function entriesOf(
  edits: readonly LargeEdit[],
  project: Project,
  sentences: readonly Sentence[],
  signal: AbortSignal,
): Promise<Entry[]> {
  const byId = new Map(sentences.map((sentence) => [sentence.id, sentence]))
  const entries: Entry[] = []
  for (const edit of edits) {
    // Fills the hash cache in steps, to keep the page responsive.
    await mapInBatches(
      edit.changes.flatMap(({ id }) => byId.get(id) ?? []),
      hashOf,
    )
    if (signal.aborted) break
    const state = reversibilityOf(edit, byId)
    const hasEffect = state.reversible.length > 0 || !!takeBack(edit, [], project, sentences).project
    const isBlocked = relabellingsWithout(edit, project) === undefined
    entries.push({ ...state, edit, canTakeBack: hasEffect && !isBlocked, isBlocked })
  }
  return entries
}

function restore({ edit, edited, reversible }: Entry): void {
  const reversal = takeBackWithLabels(
    edit,
    edit.blocks.flatMap(unpackSentences),
    currentProject(),
    useCorpus.getState().sentences,
  )
  const label = {
    en: t.both('tookBack', { edit: edit.label.en }).en,
    es: t.both('tookBack', { edit: edit.label.es }).es,
  }
  if (reversal.sentences.length === 0 && !reversal.project) return
  // Deleting a label again belongs on the tagset's page, which says beforehand what would go.
  if (!perform({ ...reversal, label, recoverable: !reversal.project })) return
  const parts = [
    `${say(label)}.`,
    reversible.length > 0 && counted('restored', reversible.length),
    edited > 0 && counted('left', edited),
  ]
  notify({ text: parts.filter(Boolean).join(' ') })
}

function Row({ entry, onTakeBack }: { entry: Entry; onTakeBack(): void }): ReactNode {
  const { edit, edited, restored, canTakeBack, isBlocked } = entry
  const facts = [
    formatTime(edit.at),
    edit.changes.length > 0 && counted('size', edit.changes.length),
    edited > 0 && counted('edited', edited),
  ]
  return (
    <li className="row">
      <div className="grow">
        <div>{say(edit.label)}</div>
        <div className="hint">{facts.filter(Boolean).join(' · ')}</div>
      </div>
      {canTakeBack ? (
        <Button aria-label={t('takeBackNamed', { edit: say(edit.label) })} onPress={onTakeBack}>
          {t('takeBack')}
        </Button>
      ) : (
        <span className="hint">{t(isBlocked ? 'laterFirst' : restored > 0 ? 'isBack' : 'nothingLeft')}</span>
      )}
    </li>
  )
}

export function LargeChangesDialog(): ReactNode {
  const project = useProject()
  const { id, annotator } = project
  const sentences = useCorpus(sentencesOf)
  const { value: edits, error } = useStored(useCallback(() => listLargeEdits(id, annotator), [id, annotator]))
  const [entries, setEntries] = useState<readonly Entry[]>()
  const list = useRef<HTMLUListElement>(null)
  useEffect(() => {
    const running = new AbortController()
    const { signal } = running
    if (edits) void entriesOf(edits, project, sentences, signal).then((all) => signal.aborted || setEntries(all))
    return () => running.abort()
  }, [edits, project, sentences])
  return (
    <Dialog title={t('title')}>
      <p className="hint">{t('about', { count: MAX_LARGE_EDITS.sentences })}</p>
      {error !== undefined ? (
        <Message kind="error">{describeError(error)}</Message>
      ) : entries?.length ? (
        <ul className="large-changes" ref={list} tabIndex={-1}>
          {entries.map((entry) => (
            <Row
              key={entry.edit.id}
              entry={entry}
              onTakeBack={() => {
                // The focused button is about to be removed.
                list.current?.focus()
                restore(entry)
              }}
            />
          ))}
        </ul>
      ) : (
        <p role="status">{t(entries ? 'none' : 'checking')}</p>
      )}
    </Dialog>
  )
}
