// CoNLL-U's MISC column, shown in the word panel and edited as text.
import { Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import { isRefusal, type Refusal } from '../../../../core/base/errors'
import { layersOf, showsLayer } from '../../../../core/corpus/layers/project-layers'
import type { Project } from '../../../../core/corpus/project'
import type { Sentence } from '../../../../core/corpus/sentence'
import { miscTextOf, setMisc } from '../../../../core/io/formats/conllu/misc-edits'
import { showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { useShown } from '../../../models/suggestions'
import { currentProject, useProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { PromptDialog } from '../../../ui/controls/PromptDialog'
import { reviseSentence, selectedWords, shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'

function hasMisc(project: Project, sentence: Sentence | undefined): boolean {
  const isUd = showsLayer(project, 'dependencies') || showsLayer(project, 'word:feats')
  return !!sentence && (isUd || sentence.tokens.some(({ columns }) => columns?.misc))
}

function askForMisc(word: number): void {
  const layers = layersOf(currentProject())
  const title = t.both('miscOf', { word: shownSentence().tokens[word].form })
  const save = (typed: string): Refusal | undefined => {
    const sentence = shownSentence()
    const result = setMisc(sentence, word, layers, typed)
    if (isRefusal(result)) return result
    if (result !== sentence) reviseSentence(title, result)
  }
  showDialog(
    <PromptDialog
      title={say(title)}
      label="MISC"
      hint={t('miscHint')}
      initial={miscTextOf(shownSentence(), word, layers)}
      action={t('save')}
      mayBeEmpty
      onSubmit={save}
    />,
  )
}

export const editMisc: Command = {
  id: 'edit-misc',
  group: 'words',
  title: t.both('editMisc'),
  keys: ['Alt+Shift+m'],
  available: () => !selectedWords() && hasMisc(currentProject(), useShown.getState().sentence),
  run: () => askForMisc(useCursor.getState().word),
}

export function MiscLine({ sentence, word }: { sentence: Sentence; word: number }): ReactNode {
  const project = useProject()
  if (!hasMisc(project, sentence)) return null
  const text = miscTextOf(sentence, word, layersOf(project))
  return (
    <p className="hint row">
      <span className="eyebrow">MISC</span>
      <bdi className="grow clipped" title={text}>
        {text || '–'}
      </bdi>
      <CommandButton command={editMisc} icon={Pencil} />
    </p>
  )
}
