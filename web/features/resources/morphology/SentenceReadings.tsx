import './morphology.css'
import { X } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import { useAfterPaint } from '../../../lib/after-paint'
import { type ShownSentence, useShown } from '../../../models/suggestions'
import { type Cursor, moveToWord, useCursor } from '../../../project/cursor'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { toggleSentenceReadings, useSentenceReadings } from './commands'
import { t } from './messages'

const pickSentence = ({ sentence }: ShownSentence): ShownSentence['sentence'] => sentence
const pickWord = ({ word }: Cursor): number => word

interface WordReadingProps {
  readonly word: number
  readonly form: string
  readonly lemma?: string
  readonly fullTag?: string
  readonly isCurrent: boolean
}

const WordReading = memo(function WordReading({ word, form, lemma, fullTag, isCurrent }: WordReadingProps): ReactNode {
  return (
    <li
      aria-current={isCurrent || undefined}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => moveToWord(word)}
    >
      <bdi className="hint">{form}</bdi>
      <bdi className="prose">{lemma ?? '–'}</bdi>
      {fullTag && <code>{fullTag}</code>}
    </li>
  )
})

function WordReadingList(): ReactNode {
  const sentence = useAfterPaint(useShown, pickSentence)
  const current = useAfterPaint(useCursor, pickWord)
  return (
    <section className="glosses" aria-label={t('glosses')}>
      <header className="row">
        <h3 className="eyebrow grow">{t('glosses')}</h3>
        <CommandButton command={toggleSentenceReadings} icon={X} />
      </header>
      <ol dir="auto" tabIndex={0}>
        {sentence?.tokens.map(({ form, lemma, fullTag }, word) => (
          <WordReading
            key={word}
            word={word}
            form={form}
            lemma={lemma?.value}
            fullTag={fullTag?.value}
            isCurrent={word === current}
          />
        ))}
      </ol>
    </section>
  )
}

/** The whole sentence's lemmas and full tags, for reading them over before an approval. */
export default function SentenceReadings(): ReactNode {
  return useSentenceReadings(({ isShown }) => isShown) && <WordReadingList />
}
