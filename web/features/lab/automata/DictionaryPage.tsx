import './automata.css'
import { rollups } from 'd3-array'
import { type ReactNode, useMemo } from 'react'
import { goldFor } from '../../../../core/corpus/gold'
import {
  dictionaryOf,
  readDictionary,
  TAG_DICTIONARY,
  writeDictionary,
} from '../../../../core/tasks/tagging/lexical/dictionary'
import { notify } from '../../../lib/notices'
import { currentProject, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { highlighting } from '../../../ui/editor/highlight'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { ResourceEditor, type ResourceKind, storeResource } from '../../../workspace/ResourceEditor'
import { t as lab } from '../setup/messages'
import { t } from './messages'
import { unknownLabels } from './project-rules'

const SAMPLE = 'can MD NN\nsaw NN VBD'
const KIND: ResourceKind = {
  id: TAG_DICTIONARY,
  title: t.both('dictionary'),
  extension: 'tag-dictionary.txt',
  check: (text) => readDictionary(text).faults,
}

const LANGUAGE = highlighting([
  [/^[^\t]+(?=\t)/, 'variableName'],
  [/^#.*/, 'comment'],
  [/^\s.*/, 'typeName'],
  [/^\S+/, 'variableName'],
])

const EXAMPLES = 12

/** Appends only the missing words and tags, so that the user's own order and comments stay. */
function addApprovedWords(): void {
  const resource = currentProject().resources?.[TAG_DICTIONARY]
  const text = resource?.draft ?? resource?.text ?? ''
  const { dictionary } = readDictionary(text)
  const missing = [...dictionaryOf(goldFor('tags', useCorpus.getState().sentences))]
    .map(([word, tags]) => [word, tags.filter((tag) => !dictionary.get(word)?.includes(tag))] as const)
    .filter(([, tags]) => tags.length > 0)
  if (missing.length > 0) storeResource(KIND, `${text.trimEnd()}\n${writeDictionary(new Map(missing))}`.trimStart())
  notify({ text: t('wordsListed', { count: missing.length }) })
}

export default function DictionaryPage(): ReactNode {
  const { resources, tagset } = useProject()
  const hasApproved = useCorpus((state) => sentencesOf(state).some(({ approved }) => approved?.tags))
  const text = resources?.[TAG_DICTIONARY]?.text ?? ''
  const { size, tags, classes } = useMemo(() => {
    const { dictionary } = readDictionary(text)
    const classes = rollups(
      dictionary,
      (entries) => entries.map(([word]) => word),
      ([, tags]) => tags.toSorted().join(' '),
    )
    classes.sort(([, a], [, b]) => b.length - a.length)
    return { size: dictionary.size, tags: classes.flatMap(([name]) => name.split(' ')), classes }
  }, [text])
  const unknown = unknownLabels(tags, tagset.tags)
  const columns: Column<(typeof classes)[number]>[] = [
    { title: t('tags'), value: ([name]) => name, width: '9rem' },
    { title: lab('words'), value: ([, words]) => words.length, width: '6rem' },
    { title: t('examples'), value: ([, words]) => words.slice(0, EXAMPLES).join(' ') },
  ]
  return (
    <div className="editor-and-result">
      <ResourceEditor kind={KIND} extensions={LANGUAGE} sample={SAMPLE}>
        <Button isDisabled={!hasApproved} onPress={addApprovedWords}>
          {t('addApproved')}
        </Button>
      </ResourceEditor>
      <section className="automata-side" aria-label={t('results')}>
        {unknown.length > 0 && <Message kind="warning">{t('notInTagset', { labels: unknown.join(' ') })}</Message>}
        <DataTable title={t('classes', { count: size })} columns={columns} rows={classes} empty={t('noWords')} />
        <p className="hint">{t('dictionarySyntax')}</p>
      </section>
    </div>
  )
}
