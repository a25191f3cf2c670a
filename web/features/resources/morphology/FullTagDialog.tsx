import { type ReactNode, useState } from 'react'
import { setFullTag } from '../../../../core/tasks/morphology/edits'
import { closeDialog } from '../../../lib/dialog'
import { useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { FullTagFields } from '../tagset/FullTagFields'
import { t } from './messages'

/** The tag can be typed whole, or corrected one attribute at a time. */
export function FullTagDialog({ word }: { word: number }): ReactNode {
  const { tagset } = useProject()
  const [{ form, tag, fullTag }] = useState(() => shownSentence().tokens[word])
  const [typed, setTyped] = useState((fullTag ?? tag)?.value ?? '')
  // A lower-case tag stays in lower case, so that the corpus is consistent.
  const value = fullTag && fullTag.value === fullTag.value.toLowerCase() ? typed.trim().toLowerCase() : typed.trim()
  const run = (): void => {
    const label = t.both('fullTagSet', { word: form, value })
    if (reviseSentence(label, setFullTag(shownSentence(), word, tagset, value))) closeDialog()
  }
  return (
    <Dialog title={t('fullTagOf', { word: form })} action={{ title: t('apply'), disabled: !value, run }}>
      <input
        autoFocus
        aria-label={t('fullTag')}
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setTyped(event.target.value)}
      />
      <div
        onKeyDown={(event) => {
          // A select does not submit its form.
          if (event.key !== 'Enter' || !value) return
          event.preventDefault()
          run()
        }}
      >
        {value && <FullTagFields tagset={tagset} value={value} onChange={setTyped} />}
      </div>
    </Dialog>
  )
}
