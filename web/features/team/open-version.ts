import { amendProject } from '../../project/corpus'
import { reopenProject } from '../../workspace/follow-route'
import { t } from './messages'

/** Opens an annotator's version of the project, or the gold one. */
export function openVersion(annotator: string): Promise<void> {
  amendProject(t.both('open'), (project) => ({ ...project, annotator }))
  return reopenProject()
}
