import { type ReactNode, useState } from 'react'
import { shortFormOf } from '../../../../core/corpus/tagsets'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import { setLemma, setReading } from '../../../../core/tasks/morphology/edits'
import { closeDialog } from '../../../lib/dialog'
import { useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { Picker, type PickerOption } from '../../../ui/controls/Picker'
import { reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { classOfTag } from '../../../workspace/word-class'
import { t } from './messages'
import { TagInWords } from './TagInWords'
import { useReadings } from './use-readings'

/** Takes a typed lemma, or one of the analyser's readings, which sets the tags too. */
export function LemmaDialog({ word }: { word: number }): ReactNode {
  const { tagset } = useProject()
  const [{ form, tag }] = useState(() => shownSentence().tokens[word])
  const [words] = useState([form])
  const [query, setQuery] = useState('')
  const typed = query.trim().normalize()
  const fitsTag = (reading: Reading): number => Number(shortFormOf(tagset, reading.tag) === tag?.value)
  const readings = (useReadings(words)?.[0] ?? [])
    .filter((reading) => reading.lemma.startsWith(typed))
    .sort((a, b) => fitsTag(b) - fitsTag(a))

  const picking = (lemma: string, reading?: Reading) => (): void => {
    const result = reading ? setReading(shownSentence(), word, tagset, reading) : setLemma(shownSentence(), word, lemma)
    if (reviseSentence(t.both('lemmaSet', { word: form, value: lemma }), result)) closeDialog()
  }
  const options = readings.map((reading): PickerOption => ({
    id: `${reading.lemma} ${reading.tag}`,
    pick: picking(reading.lemma, reading),
    content: (
      <span className="reading-option" data-class={classOfTag(tagset, shortFormOf(tagset, reading.tag))}>
        <bdi className="prose clipped">{reading.lemma}</bdi>
        <bdi className="label">{reading.tag}</bdi>
        <span className="hint">
          <TagInWords tag={reading.tag} />
          {reading.source === 'guesser' && ` (${t('guesser')})`}
        </span>
      </span>
    ),
  }))
  if (typed) options.unshift({ id: ' typed', content: t('useLemma', { lemma: typed }), pick: picking(typed) })

  return (
    <Dialog title={t('lemmaOf', { word: form })} className="lemma-dialog">
      <Picker
        autoFocus
        label={t('findLemma')}
        query={query}
        options={options}
        onQuery={setQuery}
        onEscape={closeDialog}
      />
    </Dialog>
  )
}
