import { type ReactNode, useState } from 'react'
import type { Setup } from '../../../../core/corpus/project'
import {
  type Ambiguity,
  type AmbiguityCounts,
  type AmbiguousContext,
  byCount,
  mostFrequent,
  type RuleRecord,
  type WordOccurrence,
} from '../../../../core/tasks/disambiguation/report'
import { revealSentence } from '../../../project/cursor'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { wordsIn } from '../../../workspace/open-sentence'
import { t } from './messages'
import type { RuleResults } from './report.job'
import { nameOfRule, ruleTexts } from './rule-text'

const AROUND = 2

const open = ({ sentence, word }: WordOccurrence): void => revealSentence(sentence.id, word)
const approvedAs = ({ tags }: AmbiguityCounts): string =>
  mostFrequent(tags)
    .map((pair) => pair.join(' '))
    .join(', ')

function contextColumn<Row>(exampleOf: (row: Row) => WordOccurrence): Column<Row> {
  const partsOf = ({ sentence, word }: WordOccurrence): string[] => [
    wordsIn(sentence, { start: Math.max(0, word - AROUND), end: word }),
    sentence.tokens[word].form,
    wordsIn(sentence, { start: word + 1, end: word + 1 + 2 * AROUND }),
  ]
  return {
    title: t('inContext'),
    value: (row) => partsOf(exampleOf(row)).join(' ').trim(),
    cell(row) {
      const [before, word, after] = partsOf(exampleOf(row))
      return (
        <>
          {before} <b>{word}</b> {after}
        </>
      )
    },
  }
}

export function RuleTables({ report, project }: { report: RuleResults; project: Setup }): ReactNode {
  const [chosen, setChosen] = useState<string>()
  const { rules } = report
  const current = rules.find((rule) => nameOfRule(rule) === chosen)
  const textOf = ruleTexts(project)
  const columns: Column<RuleRecord>[] = [
    { title: t('rule'), value: nameOfRule, width: '4.5rem' },
    { title: t('text'), value: textOf, cell: (rule) => <code title={textOf(rule)}>{textOf(rule)}</code> },
    ...(['fired', 'right', 'wrong'] as const).map((figure) => ({
      title: t(figure),
      value: (rule: RuleRecord) => rule[figure],
      width: '4rem',
    })),
  ]
  return (
    <>
      <DataTable
        title={t('rules')}
        columns={columns}
        rows={rules}
        visibleRows={current ? 5 : 12}
        empty={t('noRules')}
        onOpen={(rule) => setChosen(nameOfRule(rule))}
        isCurrent={(rule) => rule === current}
      />
      {current && (
        <DataTable<WordOccurrence>
          title={t('mistakesOf', { rule: nameOfRule(current) })}
          columns={[
            contextColumn((example) => example),
            { title: t('approved'), value: ({ sentence, word }) => sentence.tokens[word].tag?.value, width: '8rem' },
          ]}
          rows={current.mistakes}
          empty={t('noMistakes')}
          onOpen={open}
        />
      )}
    </>
  )
}

export function AmbiguityTables({ report: { ambiguities } }: { report: RuleResults }): ReactNode {
  const [chosen, setChosen] = useState('')
  const current = ambiguities.get(chosen)
  const classes: Column<Ambiguity>[] = [
    { title: t('tags'), value: ({ name }) => name },
    { title: t('count'), value: ({ count }) => count, width: '4.75rem' },
    {
      title: t('commonest'),
      value: ({ words }) =>
        mostFrequent(words)
          .map(([word]) => word)
          .join(', '),
    },
    { title: t('approved'), value: approvedAs },
  ]
  const contexts: Column<AmbiguousContext>[] = [
    { title: t('before'), value: ({ before }) => before || '>>>', width: '4.5rem' },
    { title: t('after'), value: ({ after }) => after || '<<<', width: '4.5rem' },
    { title: t('count'), value: ({ count }) => count, width: '4.5rem' },
    { title: t('approved'), value: approvedAs, width: '7rem' },
    contextColumn(({ example }) => example),
  ]
  return (
    <>
      <DataTable
        title={t('ambiguities')}
        columns={classes}
        rows={byCount(ambiguities.values())}
        visibleRows={current ? 4 : 12}
        empty={t('noAmbiguities')}
        onOpen={({ name }) => setChosen(name)}
        isCurrent={(row) => row === current}
      />
      {current && (
        <DataTable
          title={t('contextsOf', { name: current.name })}
          columns={contexts}
          rows={byCount(current.contexts.values())}
          visibleRows={6}
          onOpen={({ example }) => open(example)}
        />
      )}
    </>
  )
}
