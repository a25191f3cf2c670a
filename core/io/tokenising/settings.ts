// How a project splits the plain text that is added to it.
import type { Project, Setup } from '../../corpus/project'
import type { SegmentationChoices } from '../../corpus/segmentation'

type Owner = Pick<Setup, 'language' | 'segmentation'> & Pick<Project, 'settings'>

/** Release 0.1.0 kept the one choice that it had among the project's settings. */
export function segmentationOf({ segmentation, settings }: Owner): SegmentationChoices {
  const { language } = (settings?.segmentation ?? {}) as { language?: unknown }
  return segmentation ?? (typeof language === 'string' ? { language } : {})
}

export function segmentationLanguage(project: Owner): string {
  return segmentationOf(project).language ?? project.language
}
