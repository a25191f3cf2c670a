import { withUnaided } from '../../../core/team/annotators'
import { amendProject } from '../../project/corpus'
import { t } from './messages'

export function setUnaided(annotators: readonly string[], unaided: boolean): void {
  amendProject(t.both('toggleSuggestions'), (project) => withUnaided(project, annotators, unaided))
}
