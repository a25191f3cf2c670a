import './home.css'
import { BookOpen, FilePlus2, type LucideIcon } from 'lucide-react'
import { lazy, type ReactNode } from 'react'
import { isArchiveName } from '../../../../core/io/archive/archive'
import { showDialog } from '../../../lib/dialog'
import { useTask } from '../../../lib/workers/use-task'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { DropArea } from '../../../ui/files/DropArea'
import { t } from './messages'
import { ProjectList } from './ProjectList'
import { startSample } from './start-project'

const NewProjectDialog = lazy(() => import('./NewProjectDialog'))
const RestoreDialog = lazy(() => import('../backups/RestoreDialog'))

function restore(file: File): void {
  showDialog(<RestoreDialog file={file} />)
}

function openDroppedFiles(files: File[]): void {
  if (files.length === 1 && isArchiveName(files[0].name)) restore(files[0])
  else showDialog(<NewProjectDialog files={files} />)
}

function StartCard({
  icon: Icon,
  title,
  hint,
  onClick,
}: {
  icon: LucideIcon
  title: string
  hint: string
  onClick(): void
}): ReactNode {
  return (
    <button className="start card" onClick={onClick}>
      <Icon aria-hidden />
      <b>{title}</b>
      <span className="hint">{hint}</span>
    </button>
  )
}

export function Home(): ReactNode {
  const task = useTask()
  return (
    <DropArea className="screen" onFiles={openDroppedFiles}>
      <main className="page home">
        <h1>{t('headline')}</h1>
        <p className="pitch">{t('pitch')}</p>
        <div className="starts">
          <StartCard
            icon={FilePlus2}
            title={t('own')}
            hint={t('ownHint')}
            onClick={() => showDialog(<NewProjectDialog />)}
          />
          {(['en', 'es'] as const).map((language) => (
            <StartCard
              key={language}
              icon={BookOpen}
              title={t(language)}
              hint={t(`${language}Hint`)}
              onClick={() => void task.start((controls) => startSample(language, controls))}
            />
          ))}
        </div>
        <TaskStatus task={task} label={t('working')} />
        <ProjectList onArchive={restore} />
      </main>
    </DropArea>
  )
}
