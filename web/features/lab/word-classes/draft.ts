// Classes that were induced or loaded in the Lab. They outlive the page, and reach the project only when adopted.
import { create } from 'zustand'
import type { Project } from '../../../../core/corpus/project'
import { omit } from '../../../../core/corpus/revise'
import { CLASS_TAGS, printPairs } from '../../../../core/tasks/clustering/class-lists'
import { changeProject, currentProject } from '../../../project/corpus'
import { onProjectChange } from '../setup/lab-state'
import { withClasses } from './induce'
import { t } from './messages'

export interface ClassesDraft {
  readonly list: string
  /** Tags by class name. */
  readonly tags: ReadonlyMap<string, string>
  /** How many words the classes were induced from. Unknown for a loaded list. */
  readonly words?: number
}

export const useDraft = create<{ draft?: ClassesDraft }>(() => ({}))

export const setDraft = (draft: ClassesDraft | undefined): void => useDraft.setState({ draft })

onProjectChange(() => setDraft(undefined))

export function withClassTags(project: Project, tags: ClassesDraft['tags']): Project {
  const { resources = {} } = project
  const text = printPairs([...tags].filter(([, tag]) => tag))
  return { ...project, resources: text ? { ...resources, [CLASS_TAGS]: { text } } : omit(resources, CLASS_TAGS) }
}

/** Makes the classes and their tags the project's, in one undo step. */
export function adoptDraft({ list, tags }: ClassesDraft): void {
  const project = currentProject()
  // A tag may have been renamed or deleted since it was given to a class.
  const known = [...tags].filter(([, tag]) => project.tagset.tags.some(({ name }) => name === tag))
  changeProject(t.both('adopted'), withClassTags(withClasses(project, list, 'user'), new Map(known)))
  setDraft(undefined)
}
