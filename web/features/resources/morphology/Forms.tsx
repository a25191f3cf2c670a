import { type ReactNode, useId, useState } from 'react'
import type { MorphologyResource } from '../../../../core/tasks/morphology/compiled-resource'
import { type ParadigmTable, tablesOf } from '../../../../core/tasks/morphology/paradigm'
import { TextField } from '../../../ui/controls/fields'
import { t } from './messages'

const MOST_OFFERED = 200

function Table({ columns, rows }: ParadigmTable): ReactNode {
  return (
    <table className="table paradigm">
      {columns.some(Boolean) && (
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(({ heading, cells }) => (
          <tr key={heading}>
            <th scope="row">{heading}</th>
            {cells.map((forms, column) => (
              <td key={column}>
                {forms.map(({ form, tag, lexical }, index) => (
                  <bdi key={index} title={lexical ? `${lexical} ${tag}` : tag}>
                    {index > 0 && ', '}
                    {form}
                  </bdi>
                ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** Analyses a form and generates a paradigm, from one resource alone. `children` are extra fields for trying the resource. */
export function Forms({ morphology, children }: { morphology: MorphologyResource; children?: ReactNode }): ReactNode {
  const list = useId()
  const [form, setForm] = useState('')
  const [chosen, setChosen] = useState<string>()
  const { lemmas } = morphology
  const word = form.trim().normalize()
  const analyses = word ? morphology.analyse(word) : []
  const lemma = (chosen ?? analyses[0]?.lemma ?? lemmas[0] ?? '').normalize()
  const tables = tablesOf(morphology.generate(lemma.trim()))
  const offered = lemmas.filter((other) => other.startsWith(chosen ?? '')).slice(0, MOST_OFFERED)
  const analyse = (value: string): void => {
    setForm(value)
    setChosen(undefined)
  }
  return (
    <section className="stack" aria-label={t('paradigm')}>
      {children}
      <div className="columns">
        <TextField label={t('tryForm')} value={form} onChange={analyse} />
        <TextField
          label={t('paradigm')}
          hint={t('lemmas', { count: lemmas.length })}
          list={list}
          value={lemma}
          onChange={setChosen}
        />
        <datalist id={list}>
          {offered.map((other) => (
            <option key={other} value={other} />
          ))}
        </datalist>
      </div>
      <div role="status" className="analyses" hidden={!word}>
        {analyses.length === 0 && <p className="hint">{t('notDescribed')}</p>}
        {analyses.map(({ lemma, features, tag, lexical }, index) => (
          <p key={index}>
            <bdi className="prose">{lemma}</bdi> {features} {tag !== features && <bdi className="label">{tag}</bdi>}{' '}
            {lexical && <code>{lexical}</code>}
          </p>
        ))}
      </div>
      {tables.length === 0 && (
        <p className="hint">{lemmas.length === 0 ? t('noEntries') : lemma && t('noForms', { lemma })}</p>
      )}
      {tables.map((table, index) => (
        <Table key={index} {...table} />
      ))}
    </section>
  )
}
