import { memo, type ReactNode } from 'react'
import { formatNumber } from '../../lib/i18n/numbers'
import { useProject } from '../../project/corpus'
import { revealSentence, storedSentence } from '../../project/cursor'
import { directionOf } from '../../workspace/direction'
import { wordsIn } from '../../workspace/open-sentence'
import { classOfTag } from '../../workspace/word-class'
import { t } from './messages'
import { usesOf, useUsesVersion } from './word-uses'

const EXAMPLES = 2
const CONTEXT = 3

/** How people have tagged the same word in the project's other sentences. */
export const OtherOccurrences = memo(function Elsewhere({ form, except }: { form: string; except: string }): ReactNode {
  const { tagset, language } = useProject()
  const isCounted = useUsesVersion(({ version }) => version) > 0
  const open = storedSentence()
  const uses = isCounted && open?.id === except ? usesOf(form, open) : undefined
  return (
    <section className="elsewhere" data-testid="elsewhere">
      <h3 className="eyebrow">{t('elsewhere')}</h3>
      {uses?.length === 0 && <p className="hint">{t('nowhereElse')}</p>}
      {uses?.map(({ tag, count, examples }) => (
        <div key={tag} data-class={classOfTag(tagset, tag)}>
          <bdi className="label">{tag}</bdi> <span className="hint">× {formatNumber(count)}</span>
          {examples.slice(0, EXAMPLES).map(({ sentence, word }) => (
            <button
              key={`${sentence.id} ${word}`}
              className="example clipped"
              dir={directionOf(sentence)}
              lang={language}
              onClick={() => revealSentence(sentence.id, word)}
            >
              {wordsIn(sentence, { start: Math.max(0, word - CONTEXT), end: word })} <b>{sentence.tokens[word].form}</b>{' '}
              {wordsIn(sentence, { start: word + 1, end: word + 1 + 2 * CONTEXT })}
            </button>
          ))}
        </div>
      ))}
    </section>
  )
})
