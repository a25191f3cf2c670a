import { type ReactNode, useId } from 'react'
import type { Fault } from '../../../core/base/errors'
import { type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../../../core/corpus/layers/layer'
import { labelsOf } from '../../../core/corpus/layers/project-layers'
import type { Tagset } from '../../../core/corpus/tagset'
import { attributesOf, valueTitle } from '../../../core/search/attributes'
import { tagAttributes } from '../../../core/search/ud-attributes'
import { say } from '../../lib/i18n/messages'
import { useProject } from '../../project/corpus'
import { Button } from '../../ui/controls/Button'
import { CheckField, TextField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { Tabs } from '../../ui/controls/Tabs'
import { examplesFor } from './examples'
import { MODES, queryOf, searchFor, type SearchForm, useForm } from './form'
import { useShownLayers } from './layers'
import { useResults } from './results'
import { t } from './texts'

function SimpleFields(): ReactNode {
  const simple = useForm((form) => form.simple)
  const project = useProject()
  const layers = attributesOf(useShownLayers()).map(({ layer }) => layer)
  const listId = useId()
  const set = (name: 'word' | LayerId) => (value: string) => useForm.setState({ simple: { ...simple, [name]: value } })
  return (
    <>
      <TextField label={t('word')} autoFocus value={simple.word ?? ''} onChange={set('word')} />
      {layers.map((layer, index) => (
        <TextField
          key={layer.id}
          label={say(valueTitle(layer))}
          list={listId + index}
          value={simple[layer.id] ?? ''}
          onChange={set(layer.id)}
        />
      ))}
      {layers.map(({ id }, index) => (
        <datalist key={id} id={listId + index}>
          {labelsOf(project, id).map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      ))}
    </>
  )
}

function namesOf(layers: readonly LayerDefinition[], tagset: Tagset): string {
  const own = [...attributesOf(layers), ...tagAttributes(layers, tagset)].flatMap(({ name, layer }) => [
    name,
    ...(layer.values === 'features' ? [`${name}.Number…`] : []),
    ...(kindNameOf(layer.id) === 'dependency' ? ['head_word…'] : []),
  ])
  return ['word', ...own].join(', ')
}

/** The kind of layer without which a query language is not offered. */
const NEEDED: Partial<Record<SearchForm['mode'], KindName>> = { tregex: 'constituency', grew: 'dependency' }

function QueryError({ text, fault: { column = 1, cause } }: { text: string; fault: Fault }): ReactNode {
  return (
    <Message kind="error">
      {t('mistake', { column, cause: say(cause) })}
      <code className="query-mistake">
        {text.slice(0, column - 1)}
        <mark>{text[column - 1] ?? ' '}</mark>
        {text.slice(column)}
      </code>
    </Message>
  )
}

function Fields({ mode }: Pick<SearchForm, 'mode'>): ReactNode {
  const form = useForm()
  const [project, layers] = [useProject(), useShownLayers()]
  const query = queryOf(form, layers)
  const fault = useResults((results) => results.fault)
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        if (query.text.trim()) useForm.setState({ asked: query })
      }}
    >
      <div className="row query-fields" data-mode={mode}>
        {mode === 'simple' ? (
          <SimpleFields />
        ) : (
          <TextField label={t('query')} value={form[mode]} onChange={(value) => useForm.setState({ [mode]: value })} />
        )}
        <Button type="submit" look="primary">
          {t('search')}
        </Button>
      </div>
      {fault && form.asked?.language === query.language && <QueryError text={form.asked.text} fault={fault} />}
      <div className="row query-notes">
        <p className="hint grow">
          {t(`${mode}Hint`, { names: namesOf(layers, project.tagset) })}{' '}
          {mode === 'simple' && query.text && (
            <Button look="link" onPress={() => searchFor(query)}>
              {t('asCql')}
            </Button>
          )}
        </p>
        {mode !== 'tregex' && (
          <CheckField
            label={t('withSuggestions')}
            value={form.withSuggestions}
            onChange={(withSuggestions) => useForm.setState({ withSuggestions })}
          />
        )}
      </div>
      {mode !== 'simple' && !form[mode] && (
        <dl className="query-examples">
          {examplesFor(mode, project).map(([text, meaning]) => (
            <div key={text}>
              <dt>
                <Button look="link" onPress={() => searchFor({ language: mode, text })}>
                  <code>{text}</code>
                </Button>
              </dt>
              <dd className="hint">{meaning}</dd>
            </div>
          ))}
        </dl>
      )}
    </form>
  )
}

export function QueryForm(): ReactNode {
  const kinds = useShownLayers().map(({ id }) => kindNameOf(id))
  const modes = MODES.filter((mode) => !NEEDED[mode] || kinds.includes(NEEDED[mode]))
  const selected = useForm(({ mode }) => (modes.includes(mode) ? mode : 'simple'))
  return (
    <Tabs
      label={t('kindOfSearch')}
      selected={selected}
      onSelect={(mode) => useForm.setState({ mode: mode as SearchForm['mode'] })}
      tabs={modes.map((mode) => ({ id: mode, title: t(mode), content: <Fields mode={mode} /> }))}
    />
  )
}
