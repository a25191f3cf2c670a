import { type ReactNode, useMemo, useState } from 'react'
import { isAlwaysClosed, isClosed, withListClosed } from '../../../../core/corpus/new-labels'
import type { LabelList, TagDefinition } from '../../../../core/corpus/tagset'
import { countUses } from '../../../../core/corpus/tagset-edits'
import { showDialog } from '../../../lib/dialog'
import { defineMessages, say } from '../../../lib/i18n/messages'
import { tagsetName } from '../../../lib/i18n/tagset-name'
import { changeProject, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { CheckField, TextField } from '../../../ui/controls/fields'
import { foldCaseAndAccents } from '../../../ui/controls/fold'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { CLASS_OF_COLOUR, classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { LabelDialog } from './LabelDialog'
import { t } from './messages'

const closing = defineMessages('closed-lists', {
  closed: ['No new labels while annotating', 'Sin etiquetas nuevas al anotar'],
  always: ['The universal tags are a closed list.', 'Las etiquetas universales son una lista cerrada.'],
})

export function LabelTable({ list }: { list: LabelList }): ReactNode {
  const { tagset } = useProject()
  const sentences = useCorpus(sentencesOf)
  const uses = useMemo(() => countUses(sentences, list), [sentences, list])
  const [query, setQuery] = useState('')
  const rows = tagset[list].filter(({ name, meaning }) =>
    foldCaseAndAccents(`${name} ${meaning ? say(meaning) : ''}`).includes(foldCaseAndAccents(query.trim())),
  )
  const classOf = ({ name, colour }: TagDefinition): string =>
    colour ? CLASS_OF_COLOUR[colour] : list === 'tags' ? classOfTag(tagset, name) : classOfPhrase(name)
  const ofTags: Column<TagDefinition>[] = [
    { title: t('upos'), value: ({ upos }) => upos, width: '5.5rem' },
    { title: t('class'), value: ({ closed }) => t(closed ? 'closed' : 'open'), width: '5.5rem' },
  ]
  const columns: Column<TagDefinition>[] = [
    {
      title: t('name'),
      value: ({ name }) => name,
      cell: (label) => (
        <bdi className="label" data-class={classOf(label)}>
          {label.name}
        </bdi>
      ),
      width: list === 'phrases' ? '10rem' : '7rem',
    },
    { title: t('meaning'), value: ({ meaning }) => meaning && say(meaning) },
    ...(list === 'tags' ? ofTags : []),
    { title: t('key'), value: ({ key }) => key, cell: ({ key }) => key && <kbd>{key}</kbd>, width: '4.5rem' },
    { title: t('uses'), value: ({ name }) => uses.get(name) ?? 0, width: '6rem' },
  ]
  return (
    <DataTable
      title={`${tagsetName(tagset)}: ${t(list)}`}
      columns={columns}
      rows={rows}
      visibleRows={13}
      empty={t('none')}
      tools={
        <>
          <TextField
            type="search"
            label={t('find')}
            hideLabel
            placeholder={t('find')}
            value={query}
            onChange={setQuery}
          />
          {isAlwaysClosed(tagset, list) ? (
            <span className="hint">{closing('always')}</span>
          ) : (
            <CheckField
              label={closing('closed')}
              value={isClosed(tagset, list)}
              onChange={(closed) => changeProject(t.both('edited'), { tagset: withListClosed(tagset, list, closed) })}
            />
          )}
          <Button onPress={() => showDialog(<LabelDialog list={list} />)}>{t('add')}</Button>
        </>
      }
      onOpen={(label) => showDialog(<LabelDialog list={list} label={label} uses={uses.get(label.name)} />)}
    />
  )
}
