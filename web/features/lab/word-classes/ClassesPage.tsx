import './word-classes.css'
import { type ReactNode, useMemo, useState } from 'react'
import { withResource } from '../../../../core/pipeline/resources'
import { CLASS_TAGS, pairsIn, WORD_CLASSES } from '../../../../core/tasks/clustering/class-lists'
import { type ClusteringMethod, MOST_CLASSES } from '../../../../core/tasks/clustering/cluster'
import { download } from '../../../lib/download'
import { useTask } from '../../../lib/workers/use-task'
import { changeProject, currentProject, useProject } from '../../../project/corpus'
import { Button, FileButton } from '../../../ui/controls/Button'
import { SelectField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { readTextFile } from '../../../ui/files/read-text-file'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { RunBar } from '../setup/RunBar'
import { ClassDetails } from './ClassDetails'
import { ClassTree } from './ClassTree'
import { adoptDraft, type ClassesDraft, setDraft, useDraft, withClassTags } from './draft'
import { induceClasses, MIN_WORDS_FOR_CLASSES, withClasses } from './induce'
import { t } from './messages'

function removeClasses(): void {
  changeProject(t.both('remove'), withClasses(currentProject(), undefined, 'user'))
}

async function loadList(file: File): Promise<void> {
  const text = await readTextFile(file)
  const list = text && withResource(currentProject(), WORD_CLASSES, text, file.name).resources?.[WORD_CLASSES].text
  if (list) setDraft({ list, tags: new Map() })
}

function AdoptBar({ draft }: { draft: ClassesDraft }): ReactNode {
  const { resources } = useProject()
  const { words } = draft
  return (
    <div className="card stack">
      <div className="row">
        <p className="grow" role="status">
          {t('notAdopted')} {resources?.[WORD_CLASSES] && t('replaces')}
        </p>
        <Button onPress={() => adoptDraft(draft)}>{t('adopt')}</Button>
        <Button look="quiet" onPress={() => setDraft(undefined)}>
          {t('discard')}
        </Button>
      </div>
      {words !== undefined && words < MIN_WORDS_FOR_CLASSES && (
        <Message kind="warning">{t('littleText', { words, least: MIN_WORDS_FOR_CLASSES })}</Message>
      )}
    </div>
  )
}

function Classes({ list, tags, onTags }: ClassesDraft & { onTags(tags: ClassesDraft['tags']): void }): ReactNode {
  const members = useMemo(() => {
    const byClass = new Map<string, string[]>()
    for (const [word, name] of pairsIn({ resources: { [WORD_CLASSES]: { text: list } } }, WORD_CLASSES))
      if (!byClass.get(name)?.push(word)) byClass.set(name, [word])
    return byClass
  }, [list])
  const [picked, pick] = useState('')
  const current = members.has(picked) ? picked : [...members.keys()].sort()[0]
  const giveTag = (tag: string): void => onTags(new Map(tags).set(current, tag))
  return (
    <div className="word-classes">
      <ClassTree members={members} tags={tags} current={current} onPick={pick} />
      <ClassDetails name={current} words={members.get(current) ?? []} tag={tags.get(current)} onTag={giveTag} />
    </div>
  )
}

export default function ClassesPage(): ReactNode {
  const { name, resources } = useProject()
  const corpus = useLabCorpus(undefined, 'raw')
  const [method, setMethod] = useState<ClusteringMethod>('exchange')
  const [count, setCount] = useState('100')
  const task = useTask()
  const { draft } = useDraft()
  const list = draft?.list ?? resources?.[WORD_CLASSES]?.text
  const isValid = /^\d+$/.test(count) && Number(count) >= 2 && Number(count) <= MOST_CLASSES
  async function run(): Promise<void> {
    const induced = await task.start((controls) => induceClasses(corpus.sentences, method, Number(count), controls))
    if (induced) setDraft({ list: induced, tags: new Map(), words: corpus.words })
  }
  function setTags(tags: ClassesDraft['tags']): void {
    if (draft) setDraft({ ...draft, tags })
    else changeProject(t.both('tagged'), withClassTags(currentProject(), tags))
  }
  return (
    <>
      <div className="class-options">
        <CorpusPicker corpus={corpus} />
        <SelectField
          label={t('method')}
          value={method}
          choices={(['exchange', 'brown'] as const).map((value) => ({ value, title: t(value) }))}
          onChange={setMethod}
        />
        <TextField
          type="number"
          label={t('count')}
          hint={!isValid && t('badCount', { most: MOST_CLASSES })}
          value={count}
          onChange={setCount}
        />
      </div>
      <RunBar task={task} title={t('run')} disabled={!isValid || corpus.sentences.length === 0} onRun={run}>
        <span className="hint grow">{list && !draft && t('inUse')}</span>
        <FileButton look="quiet" onFiles={([file]) => void task.start(() => loadList(file))}>
          {t('load')}
        </FileButton>
        {list && (
          <Button look="quiet" onPress={() => download(`${name}.classes.txt`, list)}>
            {t('download')}
          </Button>
        )}
        {list && !draft && (
          <Button look="quiet" onPress={removeClasses}>
            {t('remove')}
          </Button>
        )}
      </RunBar>
      {draft && <AdoptBar draft={draft} />}
      {list && <Classes list={list} tags={draft?.tags ?? pairsIn({ resources }, CLASS_TAGS)} onTags={setTags} />}
    </>
  )
}
