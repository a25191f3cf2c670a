import { type ReactNode, useMemo, useState } from 'react'
import { labelsInList } from '../../../../core/corpus/label-lists'
import { findLayer, withLayerChanged } from '../../../../core/corpus/layers/project-layers'
import { isAlwaysClosed, isClosed, withListClosed } from '../../../../core/corpus/new-labels'
import { isTagsetList, type ListId, type TagDefinition } from '../../../../core/corpus/tagset'
import { countUses } from '../../../../core/corpus/tagset-edits'
import { examplesOf } from '../../../../core/corpus/tagsets'
import { showDialog } from '../../../lib/dialog'
import { defineMessages, say } from '../../../lib/i18n/messages'
import { tagsetName } from '../../../lib/i18n/tagset-name'
import { changeProject, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { CheckField, TextField } from '../../../ui/controls/fields'
import { foldCaseAndAccents } from '../../../ui/controls/fold'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { CLASS_OF_COLOUR, classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { titleOfList } from './change-tagset'
import { LabelDialog } from './LabelDialog'
import { t } from './messages'

const closing = defineMessages('closed-lists', {
  closed: ['No new labels while annotating', 'Sin etiquetas nuevas al anotar'],
  always: ['The universal tags are a closed list.', 'Las etiquetas universales son una lista cerrada.'],
})

export function LabelTable({ list }: { list: ListId }): ReactNode {
  const project = useProject()
  const { tagset, language } = project
  const labels = labelsInList(project, list)
  const sentences = useCorpus(sentencesOf)
  const uses = useMemo(() => countUses(sentences, list), [sentences, list])
  const [query, setQuery] = useState('')
  const rows = labels.filter(({ name, meaning }) =>
    foldCaseAndAccents(`${name} ${meaning ? say(meaning) : ''}`).includes(foldCaseAndAccents(query.trim())),
  )
  const classOf = ({ name, colour }: TagDefinition): string =>
    colour
      ? CLASS_OF_COLOUR[colour]
      : list === 'tags'
        ? classOfTag(tagset, name)
        : isTagsetList(list)
          ? classOfPhrase(name)
          : CLASS_OF_COLOUR.grey
  const examples = (label: TagDefinition): string | undefined => examplesOf(label, language)
  function close(closed: boolean): void {
    const changes = isTagsetList(list)
      ? { tagset: withListClosed(tagset, list, closed) }
      : { layers: withLayerChanged(project, list, { closed }).layers }
    changeProject(t.both('edited'), changes)
  }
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
      width: list === 'tags' ? '7rem' : '10rem',
    },
    { title: t('meaning'), value: ({ meaning }) => meaning && say(meaning) },
    ...(labels.some(examples) ? [{ title: t('examples'), value: examples, width: '12rem' }] : []),
    ...(list === 'tags' ? ofTags : []),
    { title: t('key'), value: ({ key }) => key, cell: ({ key }) => key && <kbd>{key}</kbd>, width: '4.5rem' },
    { title: t('uses'), value: ({ name }) => uses.get(name) ?? 0, width: '6rem' },
  ]
  return (
    <DataTable
      title={(isTagsetList(list) ? `${tagsetName(tagset)}: ` : '') + titleOfList(project, list)}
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
          {isTagsetList(list) && isAlwaysClosed(tagset, list) ? (
            <span className="hint">{closing('always')}</span>
          ) : (
            <CheckField
              label={closing('closed')}
              value={isTagsetList(list) ? isClosed(tagset, list) : !!findLayer(project, list)?.closed}
              onChange={close}
            />
          )}
          <Button onPress={() => showDialog(<LabelDialog list={list} />)}>{t('add')}</Button>
        </>
      }
      onOpen={(label) => showDialog(<LabelDialog list={list} label={label} uses={uses.get(label.name)} />)}
    />
  )
}
