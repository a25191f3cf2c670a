import './language-models.css'
import { X } from 'lucide-react'
import { type CSSProperties, type ReactNode, useEffect } from 'react'
import { useAfterPaint } from '../../../lib/after-paint'
import { formatNumber, formatPercent } from '../../../lib/i18n/numbers'
import { type ShownSentence, useShown } from '../../../models/suggestions'
import { type Cursor, moveToWord, useCursor } from '../../../project/cursor'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { directionOf } from '../../../workspace/direction'
import { t } from './messages'
import { haveSameWords, toggleSurprisal, useSurprisal, watchSurprisal } from './surprisal'

const pickSentence = ({ sentence }: ShownSentence): ShownSentence['sentence'] => sentence
const pickWord = ({ word }: Cursor): number => word

/** `FULL_BITS` fills a bar. A few percent of the words of edited English or Spanish exceed `HIGH_BITS`. */
const [FULL_BITS, HIGH_BITS] = [45, 32]
const ENOUGH_WORDS = 2000

export default function SurprisalPanel(): ReactNode {
  useEffect(watchSurprisal, [])
  const sentence = useAfterPaint(useShown, pickSentence)
  const current = useAfterPaint(useCursor, pickWord)
  const { scored, words, progress } = useSurprisal()
  if (!sentence) return null
  const known = scored.get(sentence.id)
  const bits = haveSameWords(known?.sentence, sentence) ? known?.bits : undefined
  const forms = [...sentence.tokens.map(({ form }) => form), t('end')]
  return (
    <section className="surprisal" aria-label={t('inBits')} aria-busy={!bits}>
      <header className="row">
        <h2 className="eyebrow">{t('inBits')}</h2>
        <span className="hint grow">
          {bits ? words < ENOUGH_WORDS && t('littleText') : `${t('reading')} ${formatPercent(progress ?? 0)}`}
        </span>
        <CommandButton command={toggleSurprisal} icon={X} />
      </header>
      <ol dir={directionOf(sentence)} tabIndex={0}>
        {forms.map((form, word) => (
          <li
            key={word}
            aria-current={word === current || undefined}
            data-high={(bits && bits[word] >= HIGH_BITS) || undefined}
            style={{ '--share': Math.min(1, (bits?.[word] ?? 0) / FULL_BITS) } as CSSProperties}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => moveToWord(word)}
          >
            <bdi className="prose">{form}</bdi>
            <span>{bits ? formatNumber(bits[word]) : '–'}</span>
          </li>
        ))}
      </ol>
    </section>
  )
}
