import './search.css'
import { Fragment, type ReactNode } from 'react'
import { type KindName, kindNameOf, type LayerId } from '../../../core/corpus/layers/layer'
import { sentenceFieldOf } from '../../../core/corpus/layers/sentence-field'
import { spansOf } from '../../../core/corpus/layers/spans'
import { overlap } from '../../../core/corpus/revise'
import { nameOf, outlineOf } from '../../../core/corpus/tree-outline'
import type { Span } from '../../../core/corpus/values'
import { searchedValues } from '../../../core/search/columns'
import { matchedWords } from '../../../core/search/hit'
import type { Column } from '../../ui/tables/DataTable'
import { directionOf } from '../../workspace/direction'
import { wordsIn } from '../../workspace/open-sentence'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const CONTEXT = 12
const SAMPLE = 200
const FULL_WIDTH = /[\p{Script_Extensions=Han}\p{Script_Extensions=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu

const VALUES: Record<KindName, (hit: SentenceHit, id: LayerId) => readonly (string | undefined)[]> = {
  word(hit, id) {
    const values = searchedValues(hit.shown, id)
    return matchedWords(hit).map((word) => values[word])
  },
  spans(hit, id) {
    const touched = spansOf(hit.shown, id)?.filter((span) => overlap(span, hit)) ?? []
    const exact = touched.filter(({ start, end }) => start === hit.start && end === hit.end)
    return (exact.length > 0 && hit.end - hit.start > 1 ? exact : touched).map(({ label }) => label)
  },
  constituency: ({ shown, phrase }) => (phrase === undefined ? [] : [nameOf(outlineOf(shown)[phrase])]),
  dependency: (hit) => matchedWords(hit).map((word) => hit.shown.tokens[word].columns?.deprel),
  sentence: ({ shown }, id) => [sentenceFieldOf(shown, id)],
}

export function valuesIn(hit: SentenceHit, id: LayerId): string {
  return VALUES[kindNameOf(id)](hit, id)
    .map((value) => value || '–')
    .join(' ')
}

/** A concordance runs the way that most of its lines are written, so that each reads straight through the hit. */
export function directionOfHits(rows: readonly SentenceHit[]): 'ltr' | 'rtl' {
  const sample = rows.slice(0, SAMPLE)
  return sample.filter(({ shown }) => directionOf(shown) === 'rtl').length * 2 > sample.length ? 'rtl' : 'ltr'
}

const widthOf = (text: string): number => text.replace(FULL_WIDTH, '00').length

const leftOf = ({ start }: Span): Span => ({ start: Math.max(0, start - CONTEXT), end: start })

/** A longer gap is elided, so that all the matched words stay in sight. */
const MAX_GAP = 3

/** The words of a Grew match, each with its node's name and with the words that lie before it. */
function partsOf(hit: SentenceHit): { gap: string; form: string; names: string }[] {
  return matchedWords(hit).map((end, at, all) => {
    const start = at > 0 ? all[at - 1] + 1 : end
    const names = hit.nodes?.flatMap(({ name, word }) => (word === end ? name : [])).join(',') ?? ''
    return {
      gap: end - start > MAX_GAP ? '…' : wordsIn(hit.shown, { start, end }),
      form: hit.shown.tokens[end].form,
      names,
    }
  })
}

function MatchedNodes({ hit }: { hit: SentenceHit }): ReactNode {
  const target = hit.marked === undefined ? -1 : matchedWords(hit).indexOf(hit.marked)
  return partsOf(hit).map(({ gap, form, names }, at) => (
    <Fragment key={at}>
      {gap && <span className="hit-gap"> {gap}</span>} {at === target ? <u>{form}</u> : form}
      <sub>{names}</sub>
    </Fragment>
  ))
}

const textShown = (hit: SentenceHit): string =>
  hit.nodes ? partsOf(hit).flatMap(Object.values).join(' ') : wordsIn(hit.shown, hit)

/** The hit between its contexts. The left context sorts by its last word first, as in any concordance. */
export function contextColumns<Row extends SentenceHit>(rows: readonly Row[]): Column<Row>[] {
  const longest = Math.max(8, ...rows.slice(0, SAMPLE).map((row) => widthOf(textShown(row))))
  return [
    {
      title: t('left'),
      align: 'end',
      value: (row) => wordsIn(row.shown, leftOf(row)),
      order: (row) => wordsIn(row.shown, leftOf(row)).split(' ').reverse().join(' '),
      cell: (row) => (
        <span className="left-context">
          <bdi dir={directionOf(row.shown)}>{wordsIn(row.shown, leftOf(row))}</bdi>
        </span>
      ),
    },
    {
      title: t('hit'),
      align: 'center',
      width: `${Math.min(longest, 36) + 2}ch`,
      value: (row) => wordsIn(row.shown, row),
      cell(row) {
        const { shown, start, end, marked } = row
        return (
          <bdi className="hit" dir={directionOf(shown)} title={wordsIn(shown, { start, end })}>
            {start === end && '∅'}
            {row.nodes ? (
              <MatchedNodes hit={row} />
            ) : marked === undefined ? (
              wordsIn(shown, { start, end })
            ) : (
              <>
                {wordsIn(shown, { start, end: marked })} <u>{shown.tokens[marked].form}</u>{' '}
                {wordsIn(shown, { start: marked + 1, end })}
              </>
            )}
          </bdi>
        )
      },
    },
    {
      title: t('right'),
      value: ({ shown, end }) => wordsIn(shown, { start: end, end: end + CONTEXT }),
      cell: ({ shown, end }) => (
        <bdi dir={directionOf(shown)}>{wordsIn(shown, { start: end, end: end + CONTEXT })}</bdi>
      ),
    },
  ]
}
