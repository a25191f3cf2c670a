import { type ReactNode, useId } from 'react'
import type { Fault } from '../../../core/base/errors'
import { say } from '../../lib/i18n/messages'
import { useProject } from '../../project/corpus'
import { Button } from '../../ui/controls/Button'
import { CheckField, TextField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { Tabs } from '../../ui/controls/Tabs'
import { MODES, queryOf, searchFor, type SearchForm, useForm } from './form'
import { useResults } from './results'
import { t } from './texts'

const EXAMPLES = {
  cql: [
    ['[tag="DT"] [tag="JJ.*"]* [lemma="time"]', 'sequenceExample'],
    ['"to"%c @[tag!="VB"]', 'markExample'],
    ['<NP/> <VP/>', 'chunkExample'],
    ['<s> [word="\\p{Ll}.*"]', 'edgeExample'],
  ],
  tregex: [
    ['@NP < PP', 'childExample'],
    ['VP !<< /^VB/', 'negationExample'],
    ['NP $. VP', 'sisterExample'],
    ['PP , NN|NNS', 'orderExample'],
  ],
} as const

function SimpleFields(): ReactNode {
  const form = useForm()
  const { tagset } = useProject()
  const id = useId()
  const lists = { tag: tagset.tags, chunk: tagset.chunks }
  return (
    <>
      {(['word', 'lemma', 'tag', 'chunk'] as const).map((name) => (
        <TextField
          key={name}
          label={t(name)}
          autoFocus={name === 'word'}
          list={name in lists ? id + name : undefined}
          value={form[name]}
          onChange={(value) => useForm.setState({ [name]: value })}
        />
      ))}
      {Object.entries(lists).map(([name, labels]) => (
        <datalist key={name} id={id + name}>
          {labels.map((label) => (
            <option key={label.name} value={label.name} />
          ))}
        </datalist>
      ))}
    </>
  )
}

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
  const query = queryOf(form)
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
          {t(`${mode}Hint`)}{' '}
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
          {EXAMPLES[mode].map(([text, meaning]) => (
            <div key={text}>
              <dt>
                <Button look="link" onPress={() => searchFor({ language: mode, text })}>
                  <code>{text}</code>
                </Button>
              </dt>
              <dd className="hint">{t(meaning)}</dd>
            </div>
          ))}
        </dl>
      )}
    </form>
  )
}

export function QueryForm(): ReactNode {
  const selected = useForm(({ mode }) => mode)
  return (
    <Tabs
      label={t('kindOfSearch')}
      selected={selected}
      onSelect={(mode) => useForm.setState({ mode: mode as SearchForm['mode'] })}
      tabs={MODES.map((mode) => ({ id: mode, title: t(mode), content: <Fields mode={mode} /> }))}
    />
  )
}
