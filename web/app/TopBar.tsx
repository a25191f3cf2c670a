import { CircleHelp, Command, Languages, Redo2, SunMoon, Undo2 } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { say } from '../lib/i18n/messages'
import { useRoute } from '../lib/route'
import { useCorpus } from '../project/corpus'
import { CommandButton } from '../ui/commands/CommandButton'
import { CommandMenu } from '../ui/commands/CommandMenu'
import { contributions } from '../workspace/plugin-registry'
import { redoEdit, showHelp, showPalette, switchLanguage, switchTheme, undoEdit } from './commands'
import { t } from './messages'

function UndoButtons(): ReactNode {
  useCorpus(({ done, undone }) => `${done.length > 0} ${undone.length > 0}`)
  return (
    <>
      <CommandButton command={undoEdit} icon={Undo2} />
      <CommandButton command={redoEdit} icon={Redo2} />
      <span className="top-bar-rule" />
    </>
  )
}

export function TopBar(): ReactNode {
  const name = useCorpus((state) => state.project?.name)
  const { project, screen } = useRoute()
  const isOpen = name !== undefined
  useEffect(() => {
    document.title = name ? `${name} · Glosa` : 'Glosa'
  }, [name])
  return (
    <header className="top-bar">
      <a className="brand" href="#/" title={t('projects')}>
        <img src="icon.svg" alt="" /> Glosa
      </a>
      {isOpen && (
        <>
          <div className="project-menu" data-testid="project-menu">
            <CommandMenu title={name} groups={['project', 'model']} />
          </div>
          <nav aria-label={t('screens')}>
            {contributions('screens').map(({ id, title, icon: Icon }) => (
              <a key={id} href={`#/${project}/${id}`} aria-current={id === screen ? 'page' : undefined}>
                <Icon aria-hidden /> {say(title)}
              </a>
            ))}
          </nav>
        </>
      )}
      <span className="grow" />
      {isOpen && <UndoButtons />}
      <CommandButton command={showPalette} icon={Command} />
      <CommandButton command={switchLanguage} icon={Languages} />
      <CommandButton command={switchTheme} icon={SunMoon} />
      <CommandButton command={showHelp} icon={CircleHelp} />
    </header>
  )
}
