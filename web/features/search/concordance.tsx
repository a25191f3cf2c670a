import './search.css'
import { type KindName, kindNameOf, type LayerId } from '../../../core/corpus/layers/layer'
import { sentenceFieldOf } from '../../../core/corpus/layers/sentence-field'
import { spansOf } from '../../../core/corpus/layers/spans'
import { overlap } from '../../../core/corpus/revise'
import { nameOf, outlineOf } from '../../../core/corpus/tree-outline'
import type { Span } from '../../../core/corpus/values'
import { searchedValues } from '../../../core/search/columns'
import type { Column } from '../../ui/tables/DataTable'
import { directionOf } from '../../workspace/direction'
import { wordsIn } from '../../workspace/open-sentence'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const CONTEXT = 12
const SAMPLE = 200
const FULL_WIDTH = /[\p{Script_Extensions=Han}\p{Script_Extensions=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu

const VALUES: Record<KindName, (hit: SentenceHit, id: LayerId) => readonly (string | undefined)[]> = {
  word: ({ shown, start, end }, id) => searchedValues(shown, id).slice(start, end),
  spans(hit, id) {
    const touched = spansOf(hit.shown, id)?.filter((span) => overlap(span, hit)) ?? []
    const exact = touched.filter(({ start, end }) => start === hit.start && end === hit.end)
    return (exact.length > 0 && hit.end - hit.start > 1 ? exact : touched).map(({ label }) => label)
  },
  constituency: ({ shown, phrase }) => (phrase === undefined ? [] : [nameOf(outlineOf(shown)[phrase])]),
  dependency: ({ shown, start, end }) => shown.tokens.slice(start, end).map(({ columns }) => columns?.deprel),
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

/** The hit between its contexts. The left context sorts by its last word first, as in any concordance. */
export function contextColumns<Row extends SentenceHit>(rows: readonly Row[]): Column<Row>[] {
  const longest = Math.max(8, ...rows.slice(0, SAMPLE).map((row) => widthOf(wordsIn(row.shown, row))))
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
      cell: ({ shown, start, end, marked }) => (
        <bdi className="hit" dir={directionOf(shown)} title={wordsIn(shown, { start, end })}>
          {start === end && '∅'}
          {marked === undefined ? (
            wordsIn(shown, { start, end })
          ) : (
            <>
              {wordsIn(shown, { start, end: marked })} <u>{shown.tokens[marked].form}</u>{' '}
              {wordsIn(shown, { start: marked + 1, end })}
            </>
          )}
        </bdi>
      ),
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
