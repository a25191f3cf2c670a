import { type ReactNode, useState } from 'react'
import { labelsInList, withLabelsInList } from '../../../../core/corpus/label-lists'
import { compact } from '../../../../core/corpus/revise'
import { COLOURS, type ListId, type TagDefinition } from '../../../../core/corpus/tagset'
import { UPOS } from '../../../../core/corpus/tagsets'
import { flawOfLabel } from '../../../../core/corpus/tagsets/text'
import { showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { CheckField, SelectField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { useCorpusVersions } from '../use-corpus-versions'
import { canRelabel, changeLabel, changeLabels, meaningOf, titleOfList } from './change-tagset'
import { Consequences } from './Consequences'
import { MeaningFields, NO_MEANING } from './MeaningFields'
import { t } from './messages'

interface Props {
  readonly list: ListId
  readonly label: TagDefinition
  readonly uses: number
}

function RemovalDialog({ how, list, label, uses }: Props & { how: 'merge' | 'delete' }): ReactNode {
  const project = useProject()
  const { corpus, error } = useCorpusVersions()
  const others = labelsInList(project, list).filter(({ name }) => name !== label.name)
  const [to, setTo] = useState(how === 'merge' ? others[0].name : '')
  const change = { list, from: label.name, to }
  const run = (): void => corpus && changeLabel(corpus, change)
  return (
    <Dialog
      title={t(`${how}Title`, { name: label.name })}
      size="narrow"
      action={{ title: t(how), look: to ? 'primary' : 'danger', disabled: !canRelabel(corpus), run }}
    >
      {how === 'merge' && (
        <SelectField
          label={t('into')}
          value={to}
          choices={others.map(({ name, meaning }) => ({
            value: name,
            title: meaning ? `${name} · ${say(meaning)}` : name,
          }))}
          onChange={setTo}
        />
      )}
      {corpus && <Consequences corpus={corpus} uses={uses} {...change} />}
      {error && <Message kind="error">{error}</Message>}
    </Dialog>
  )
}

/** Adds a label, or edits the one given. */
export function LabelDialog({ list, label, uses = 0 }: Partial<Props> & Pick<Props, 'list'>): ReactNode {
  const project = useProject()
  const { corpus, error } = useCorpusVersions()
  const [typed, setTyped] = useState<TagDefinition>(label ?? { name: '' })
  const set = (changes: Partial<TagDefinition>): void => setTyped({ ...typed, ...changes })
  const edited = compact({
    ...typed,
    name: typed.name.trim().normalize(),
    meaning: meaningOf(typed.meaning ?? NO_MEANING),
  })
  const others = labelsInList(project, list).filter(({ name }) => name !== label?.name)
  const flaw = flawOfLabel(edited, others)
  const isRenamed = label !== undefined && edited.name !== label.name

  function run(): void {
    if (!label) return changeLabels(withLabelsInList(project, list, [...others, edited]))
    const labels = labelsInList(project, list).map((one) =>
      one.name === label.name ? { ...edited, name: one.name } : one,
    )
    const next = withLabelsInList(project, list, labels)
    if (!isRenamed) changeLabels(next)
    else if (corpus) changeLabel(corpus, { list, from: label.name, to: edited.name }, next)
  }

  const footer = label && (
    <div className="row">
      <Button
        isDisabled={others.length === 0}
        onPress={() => showDialog(<RemovalDialog how="merge" {...{ list, label, uses }} />)}
      >
        {t('askMerge')}
      </Button>
      <Button onPress={() => showDialog(<RemovalDialog how="delete" {...{ list, label, uses }} />)}>
        {t('askDelete')}
      </Button>
    </div>
  )
  return (
    <Dialog
      title={label ? t('editTitle', { name: label.name }) : t('addTitle', { list: titleOfList(project, list) })}
      action={{
        title: t(isRenamed ? 'rename' : 'save'),
        disabled: flaw !== undefined || (isRenamed && !canRelabel(corpus)),
        run,
      }}
      footer={footer}
    >
      <TextField autoFocus label={t('name')} value={typed.name} onChange={(name) => set({ name })} />
      <MeaningFields value={typed.meaning ?? NO_MEANING} onChange={(meaning) => set({ meaning })} />
      <div className="tagset-fields">
        <TextField
          label={t('key')}
          value={typed.key ?? ''}
          onChange={(key) => set({ key: key.slice(-1).toLowerCase() || undefined })}
        />
        <SelectField
          label={t('colour')}
          value={typed.colour ?? 'automatic'}
          choices={(['automatic', ...COLOURS] as const).map((value) => ({ value, title: t(value) }))}
          onChange={(colour) => set({ colour: colour === 'automatic' ? undefined : colour })}
        />
        {list === 'tags' && (
          <SelectField
            label={t('upos')}
            value={typed.upos ?? ''}
            choices={[{ value: '', title: '–' }, ...UPOS.tags.map(({ name }) => ({ value: name, title: name }))]}
            onChange={(upos) => set({ upos: upos || undefined })}
          />
        )}
      </div>
      {list === 'tags' && (
        <CheckField
          label={t('isClosed')}
          value={!!typed.closed}
          onChange={(closed) => set({ closed: closed || undefined })}
        />
      )}
      {flaw && edited.name && <Message kind="error">{say(flaw)}</Message>}
      {!flaw && isRenamed && corpus && <Consequences {...{ corpus, list, uses }} from={label.name} to={edited.name} />}
      {isRenamed && error && <Message kind="error">{error}</Message>}
    </Dialog>
  )
}
