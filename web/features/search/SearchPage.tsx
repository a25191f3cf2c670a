import { type ReactNode, useEffect } from 'react'
import { formatNumber } from '../../lib/i18n/numbers'
import { taggingModel } from '../../models/tagging-model'
import { sentencesOf, useCorpus } from '../../project/corpus'
import { Message } from '../../ui/controls/Message'
import { ProgressBar } from '../../ui/controls/ProgressBar'
import { NoText } from '../../workspace/NoText'
import { useForm } from './form'
import { Hits } from './Hits'
import { QueryForm } from './QueryForm'
import { cancelSearch, prepareSearch, runSearch, useResults } from './results'
import { MOST_HITS } from './searcher'
import { t } from './texts'

function Outcome(): ReactNode {
  const results = useResults()
  const asked = useForm((form) => form.asked)
  const { found, count, progress, outcome, error } = results
  return (
    <div className="stack" aria-busy={progress !== undefined} data-testid="results">
      {error && <Message kind="error">{error}</Message>}
      {outcome === 'cancelled' && <Message kind="warning">{t('cancelled')}</Message>}
      {count > MOST_HITS && <Message kind="warning">{t('tooMany', { number: formatNumber(MOST_HITS) })}</Message>}
      {found.length > 0 && <Hits key={asked?.text} {...results} />}
      {outcome === 'complete' && count === 0 && (
        <p className="empty" role="status">
          {t(asked?.language === 'tregex' ? 'noTreeHits' : 'noHits')}
        </p>
      )}
      {progress !== undefined && <ProgressBar label={t('searching')} fraction={progress} onCancel={cancelSearch} />}
    </div>
  )
}

export default function SearchPage(): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const asked = useForm((form) => form.asked)
  const isReady = taggingModel.useStatus(({ phase }) => phase === 'ready')
  const withSuggestions = useForm((form) => form.withSuggestions) && isReady
  useEffect(() => {
    if (asked) void runSearch(asked, withSuggestions)
    else prepareSearch(sentences)
    return cancelSearch
  }, [asked, sentences, withSuggestions])
  if (sentences.length === 0) return <NoText />
  return (
    <>
      <QueryForm />
      <Outcome />
    </>
  )
}
