// Who works on a project. Each annotator has a version of their own; the gold version has the empty name.
import { type Refusal, refuse } from '../base/errors'
import { isLayerId, kindNameOf, type LayerId } from '../corpus/layers/layer'
import type { Project } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'

export const GOLD = ''
const LONGEST_NAME = 40

/** Each annotator's sentences, sorted by position. */
export type Versions = ReadonlyMap<string, readonly Sentence[]>

/** The version that keeps work which one annotator did differently in another copy of the project. */
export function copyName(annotator: string, copy: number): string {
  return copy === 1 ? annotator : `${annotator} #${copy}`
}

export function ownerOf(version: string): string {
  return version.replace(/ #\d+$/, '')
}

export function tidyName(typed: string): string {
  return typed.trim().replace(/\s+/g, ' ').normalize()
}

export function checkName(name: string): Refusal | undefined {
  if (name && name.length <= LONGEST_NAME && !name.includes('#')) return
  return refuse(
    `A name has 1 to ${LONGEST_NAME} characters, and no #.`,
    `Un nombre tiene de 1 a ${LONGEST_NAME} caracteres, y ningún #.`,
  )
}

/** Whether a person has read and approved some layer here, as against receiving it approved. */
export function isRead({ approved = {} }: Sentence): boolean {
  return Object.values(approved).includes('read')
}

function unaidedIn({ settings }: Project): unknown[] {
  return Array.isArray(settings?.unaided) ? settings.unaided : []
}

/** Whether that version is annotated without the model's suggestions. */
export function isUnaided(project: Project | undefined, annotator = project?.annotator): boolean {
  return project !== undefined && unaidedIn(project).includes(annotator)
}

/** The sentence fields that the coordinator has chosen to go along with shares. */
export function sharedFieldsOf({ settings }: Project): LayerId[] {
  const listed: unknown[] = Array.isArray(settings?.sharedFields) ? settings.sharedFields : []
  return listed.filter((id) => typeof id === 'string').filter(isLayerId)
}

/** Adds the sentence fields among these layers. With none new, it is the same object. */
export function withSharedFields(project: Project, layers: readonly LayerId[]): Project {
  const known = sharedFieldsOf(project)
  const added = layers.filter((id) => kindNameOf(id) === 'sentence' && !known.includes(id))
  return added.length > 0
    ? { ...project, settings: { ...project.settings, sharedFields: [...known, ...added] } }
    : project
}

export function withUnaided(project: Project, annotators: readonly string[], unaided: boolean): Project {
  const others = unaidedIn(project).filter((name) => !annotators.includes(name as string))
  return { ...project, settings: { ...project.settings, unaided: unaided ? [...others, ...annotators] : others } }
}
