// How a project splits the plain text that is added to it.
import type { Project } from '../../corpus/project'

export interface SegmentationSettings {
  /** Whose rules apply. Left out, those of the project's language. */
  readonly language?: string
}

export function segmentationOf({ settings }: Project): SegmentationSettings {
  const { language } = (settings?.segmentation ?? {}) as { language?: unknown }
  return typeof language === 'string' ? { language } : {}
}

export function segmentationLanguage(project: Project): string {
  return segmentationOf(project).language ?? project.language
}
