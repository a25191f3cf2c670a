import { EyeOff, UserRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { isUnaided } from '../../../core/team/annotators'
import { useProject } from '../../project/corpus'
import { t } from './messages'

export function TeamStatus(): ReactNode {
  const project = useProject()
  return (
    <>
      {project.annotator && (
        <span className="status" data-testid="annotator">
          <UserRound aria-hidden /> {t('versionOf', { name: project.annotator })}
        </span>
      )}
      {isUnaided(project) && (
        <span className="status">
          <EyeOff aria-hidden /> {t('unaided')}
        </span>
      )}
    </>
  )
}
