import { rollup, sum } from 'd3-array'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { FINAL_STATE, INITIAL_STATE } from '../../../../core/ml/automata/automaton'
import type { NamedAutomaton } from '../../../../core/tasks/tagging/markov/inspection'
import { Figure } from '../../../ui/charts/Figure'
import { SelectField } from '../../../ui/controls/fields'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { AutomatonDrawing } from './AutomatonDrawing'
import { commonestArcs, type CountedArc } from './layout'
import { t } from './messages'

const LIMITS = ['10', '20', '40', '80', '160']
/** An automaton with about one arc for each state is a few chains, which stay legible when many are drawn. */
const SPARSE_ARCS_PER_STATE = 2

const titleOf = ({ chunk }: NamedAutomaton): string => (chunk ? t('ofChunk', { chunk }) : t('ofSentence'))

export function AutomatonView({ automata }: { automata: readonly NamedAutomaton[] }): ReactNode {
  const [chosen, setChosen] = useState('0')
  const [picked, setPicked] = useState<string>()
  const automaton = automata[Number(chosen)]
  const { names, arcs } = automaton
  const limit = picked ?? (arcs.length <= SPARSE_ARCS_PER_STATE * names.length ? '160' : '20')
  const shown = useMemo(() => commonestArcs(arcs, Number(limit)), [arcs, limit])
  const { rows, visits } = useMemo(
    () => ({
      rows: arcs.toSorted((a, b) => b.count - a.count),
      visits: rollup(
        arcs,
        (leaving) => sum(leaving, ({ count }) => count),
        ({ from }) => from,
      ),
    }),
    [arcs],
  )
  const [start, end] = [t('start'), t('end')]
  const nameOf = useCallback(
    (state: number) => (state === INITIAL_STATE ? start : state === FINAL_STATE ? end : names[state]),
    [names, start, end],
  )
  const probabilityOf = ({ from, count }: CountedArc): number => count / (visits.get(from) ?? count)
  // In an ECGI automaton many states have the same tag.
  const isRepeated = new Set(names.slice(2)).size < names.length - 2
  const numbered = (state: number): string =>
    isRepeated && state > FINAL_STATE ? `${names[state]} (${state})` : nameOf(state)
  const columns: Column<CountedArc>[] = [
    { title: t('from'), value: ({ from }) => numbered(from) },
    { title: t('to'), value: ({ to }) => numbered(to) },
    { title: t('count'), value: ({ count }) => count },
    { title: t('probability'), value: probabilityOf, digits: 3 },
  ]
  const size = t('size', { states: names.length, arcs: arcs.length, shown: shown.length })
  const tools = (
    <>
      {automata.length > 1 && (
        <SelectField
          hideLabel
          label={t('whichAutomaton')}
          value={chosen}
          choices={automata.map((one, at) => ({ value: String(at), title: titleOf(one) }))}
          onChange={setChosen}
        />
      )}
      <SelectField
        hideLabel
        label={t('arcsDrawn')}
        value={limit}
        choices={LIMITS.map((value) => ({ value, title: t('aboutArcs', { arcs: value }) }))}
        onChange={setPicked}
      />
    </>
  )
  return (
    <div className="stack">
      <Figure title={titleOf(automaton)} tools={tools}>
        <AutomatonDrawing label={size} arcs={shown} nameOf={nameOf} probabilityOf={probabilityOf} />
      </Figure>
      <p className="hint">
        {size} {t('automatonHint')}
      </p>
      <div className="automata-narrow">
        <DataTable title={t('arcs')} columns={columns} rows={rows} />
      </div>
    </div>
  )
}
