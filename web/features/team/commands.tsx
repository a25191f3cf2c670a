import { checkName, GOLD, isUnaided, tidyName } from '../../../core/team/annotators'
import { loadDialog, showDialog } from '../../lib/dialog'
import { usePreferences } from '../../lib/preferences'
import { currentProject, useCorpus } from '../../project/corpus'
import type { Command } from '../../ui/commands/command'
import { PromptDialog } from '../../ui/controls/PromptDialog'
import { t } from './messages'
import { setUnaided } from './unaided'

export const shareOut: Command = {
  id: 'share-out',
  group: 'project',
  title: t.both('shareOut'),
  available: () => currentProject().annotator === GOLD && useCorpus.getState().sentences.length > 0,
  run: () => loadDialog(async () => (await import('./ShareDialog')).ShareDialog),
}

export const giveName: Command = {
  id: 'your-name',
  group: 'view',
  title: t.both('giveName'),
  run: () =>
    showDialog(
      <PromptDialog
        title={t('yourName')}
        label={t('name')}
        hint={t('yourNameHint')}
        initial={usePreferences.getState().name ?? currentProject().annotator}
        action={t('save')}
        onSubmit={(typed) => checkName(tidyName(typed)) ?? void usePreferences.setState({ name: tidyName(typed) })}
      />,
    ),
}

export const TEAM_COMMANDS: readonly Command[] = [
  shareOut,
  giveName,
  {
    id: 'toggle-suggestions',
    group: 'model',
    title: t.both('toggleSuggestions'),
    run: () => setUnaided([currentProject().annotator], !isUnaided(currentProject())),
  },
]
