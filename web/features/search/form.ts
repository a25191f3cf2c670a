// What the user has typed. Kept outside the page, so that the query survives opening a hit.
import { create } from 'zustand'
import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import { type SimpleQuery, toCql } from '../../../core/search/simple'
import { showScreen } from '../../lib/route'
import type { Query } from './search.worker'

export const MODES = ['simple', 'cql', 'tregex', 'grew'] as const

export interface SearchForm {
  readonly simple: SimpleQuery
  readonly mode: (typeof MODES)[number]
  readonly cql: string
  readonly tregex: string
  readonly grew: string
  readonly withSuggestions: boolean
  /** The query that the page is to show the hits of. */
  readonly asked?: Query
}

export const useForm = create<SearchForm>(() => ({
  mode: 'simple',
  simple: {},
  cql: '',
  tregex: '',
  grew: '',
  withSuggestions: true,
}))

export function queryOf(form: SearchForm, layers: readonly LayerDefinition[]): Query {
  const { mode } = form
  return mode === 'simple'
    ? { language: 'cql', text: toCql(form.simple, layers) }
    : { language: mode, text: form[mode] }
}

/** Shows the hits of a query, from any screen. */
export function searchFor(asked: Query): void {
  useForm.setState({ mode: asked.language, [asked.language]: asked.text, asked })
  showScreen('search/hits')
}
