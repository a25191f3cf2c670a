import { showDialog } from '../lib/dialog'
import { say } from '../lib/i18n/messages'
import { notify } from '../lib/notices'
import { usePreferences } from '../lib/preferences'
import { goTo, showScreen } from '../lib/route'
import { changeProject, currentProject, redo, undo, useCorpus } from '../project/corpus'
import type { Command } from '../ui/commands/command'
import { HelpSheet } from '../ui/commands/HelpSheet'
import { Palette } from '../ui/commands/Palette'
import { PromptDialog } from '../ui/controls/PromptDialog'
import type { Page, Screen } from '../workspace/plugin'
import { t } from './messages'

export const showPalette: Command = {
  id: 'palette',
  group: 'view',
  title: t.both('palette'),
  keys: ['Mod+k'],
  whileTyping: true,
  run: () => showDialog(<Palette />),
}

export const showHelp: Command = {
  id: 'help',
  group: 'view',
  title: t.both('help'),
  keys: ['?', 'F1'],
  run: () => showDialog(<HelpSheet />),
}

export const switchLanguage: Command = {
  id: 'language',
  group: 'view',
  title: t.both('otherLanguage'),
  run: () => usePreferences.setState(({ language }) => ({ language: language === 'en' ? 'es' : 'en' })),
}

export const switchTheme: Command = {
  id: 'theme',
  group: 'view',
  title: t.both('theme'),
  run: () => usePreferences.setState(({ theme }) => ({ theme: theme === 'light' ? 'dark' : 'light' })),
}

export const undoEdit: Command = {
  id: 'undo',
  group: 'edit',
  title: t.both('undo'),
  keys: ['Mod+z'],
  available: () => useCorpus.getState().done.length > 0,
  run() {
    const edit = useCorpus.getState().done.at(-1)
    if (!undo()) return
    // Undoing a change to one sentence opens that sentence. Other undos could go unnoticed.
    if (edit && edit.sentences.length !== 1) notify({ text: t('undone', { edit: say(edit.label) }) })
  },
}

export const redoEdit: Command = {
  id: 'redo',
  group: 'edit',
  title: t.both('redo'),
  keys: ['Mod+Shift+z', 'Mod+y'],
  available: () => useCorpus.getState().undone.length > 0,
  run: redo,
}

const renameProject: Command = {
  id: 'rename-project',
  group: 'project',
  title: t.both('rename'),
  run: () =>
    showDialog(
      <PromptDialog
        title={t('renameTitle')}
        label={t('name')}
        initial={currentProject().name}
        action={t('renameAction')}
        onSubmit={(name) => void changeProject(t.both('renameTitle'), { name })}
      />,
    ),
}

const leaveProject: Command = {
  id: 'projects',
  group: 'project',
  title: t.both('projects'),
  run: () => goTo(undefined),
}

export function openScreen(target: Screen | Page): Command {
  const { title } = target
  const id = 'screen' in target ? `${target.screen}/${target.id}` : target.id
  return {
    id: `screen-${id}`,
    group: 'view',
    title: { en: t.both('goTo', { screen: title.en }).en, es: t.both('goTo', { screen: title.es }).es },
    run: () => showScreen(id),
  }
}

export const APP_COMMANDS = [showPalette, showHelp, switchLanguage, switchTheme]
export const PROJECT_COMMANDS = [undoEdit, redoEdit, renameProject, leaveProject]
