import { SquarePen } from 'lucide-react'
import { Fragment, type ReactNode, useState } from 'react'
import { wordsOf } from '../../../core/corpus/sentence'
import type { LabelledSpan } from '../../../core/corpus/values'
import { matchSpans } from '../../../core/metrics/spans'
import { closeDialog } from '../../lib/dialog'
import { revealSentence } from '../../project/cursor'
import { Button, IconButton } from '../../ui/controls/Button'
import { letterOf } from './lab-state'
import { t } from './messages'
import type { Report } from './report'

export interface Example {
  /** Its index among the test sentences. */
  readonly sentence: number
  /** The tags or brackets that it is an example of. */
  readonly focus: readonly LabelledSpan[]
}

interface Version {
  readonly name: string
  readonly spans: readonly LabelledSpan[]
  /** Those of its spans that are not gold. */
  readonly wrong: readonly LabelledSpan[]
}

interface SentenceProps extends Pick<Example, 'focus'> {
  readonly words: readonly string[]
  /** The gold one first. */
  readonly versions: readonly Version[]
}

const PAGE = 20

function Label({ span, version }: { span: LabelledSpan; version: Version }): ReactNode {
  if (!version.wrong.includes(span)) return <b className="label">{span.label}</b>
  return (
    <b className="label" data-wrong>
      {span.label || '∅'}
      <span className="visually-hidden"> ({t('wrong')})</span>
    </b>
  )
}

function TaggedSentence({ words, versions, focus }: SentenceProps): ReactNode {
  return (
    <p className="prose" dir="auto">
      {words.map((word, index) => (
        <Fragment key={index}>
          {focus.some(({ start }) => start === index) ? (
            <mark>
              {word}
              {versions.map((version) => (
                <span key={version.name} className="hint">
                  {' '}
                  {version.name} <Label span={version.spans[index]} version={version} />
                </span>
              ))}
            </mark>
          ) : (
            word
          )}{' '}
        </Fragment>
      ))}
    </p>
  )
}

/** A line for each version, with only the brackets around the words in question that not all of them share. */
function BracketedSentence({ words, versions, focus }: SentenceProps): ReactNode {
  const isShown = (span: LabelledSpan): boolean =>
    focus.some(({ start, end }) => span.start < end && start < span.end) &&
    (matchSpans(focus, [span]).right.length > 0 ||
      versions.some(({ spans }) => matchSpans(spans, [span]).wrong.length > 0))
  return (
    <dl>
      {versions.map((version) => {
        const spans = version.spans.filter(isShown).sort((a, b) => b.end - a.end)
        return (
          <Fragment key={version.name}>
            <dt className="hint">{version.name}</dt>
            <dd className="prose" dir="auto">
              {words.map((word, index) => (
                <Fragment key={index}>
                  {spans
                    .filter(({ start }) => start === index)
                    .map((span, at) => (
                      <span key={at} className="lab-bracket">
                        [<Label span={span} version={version} />{' '}
                      </span>
                    ))}
                  {spans.some(({ start, end }) => start <= index && index < end) ? <mark>{word}</mark> : word}
                  <span className="lab-bracket">
                    {']'.repeat(spans.filter(({ end }) => end === index + 1).length)}
                  </span>{' '}
                </Fragment>
              ))}
            </dd>
          </Fragment>
        )
      })}
    </dl>
  )
}

interface Props {
  readonly report: Report
  readonly systems: readonly number[]
  readonly examples: readonly Example[]
}

/** Test sentences, with the gold answer beside each system's. */
export function Examples({ report, systems, examples }: Props): ReactNode {
  const [count, setCount] = useState(PAGE)
  if (examples.length === 0) return <p className="hint">{t('noErrors')}</p>
  const Shown = report.layer === 'tags' ? TaggedSentence : BracketedSentence
  const open = ({ sentence, focus }: Example): void => {
    closeDialog()
    revealSentence(report.sentences[sentence].id, focus[0].start)
  }
  return (
    <>
      <ol className="lab-examples">
        {examples.slice(0, count).map((example) => {
          const { sentence, focus } = example
          const gold = report.gold[sentence]
          const versions = systems.map((system) => {
            const spans = report.results[system].answers[sentence]
            return { name: letterOf(system), spans, wrong: matchSpans(gold, spans).wrong }
          })
          return (
            <li key={sentence}>
              <span className="hint number">{sentence + 1}</span>
              <Shown
                words={wordsOf(report.sentences[sentence])}
                versions={[{ name: t('gold'), spans: gold, wrong: [] }, ...versions]}
                focus={focus}
              />
              {report.inProject && <IconButton icon={SquarePen} label={t('open')} onPress={() => open(example)} />}
            </li>
          )
        })}
      </ol>
      <p className="row">
        <span className="hint">
          {t('shownOf', { shown: Math.min(count, examples.length), total: examples.length })}
        </span>
        {count < examples.length && <Button onPress={() => setCount(count + 5 * PAGE)}>{t('showMore')}</Button>}
      </p>
    </>
  )
}
