// How a project splits the plain text that is added to it.
import type { Project } from '../../corpus/project'
import type { SegmentationChoices } from '../../corpus/segmentation'
import type { Tagset } from '../../corpus/tagset'
import { primaryCode } from './rules'

type Owner = Pick<Project, 'language' | 'segmentation' | 'settings'> & { readonly tagset?: Tagset }

/** What the user chose. Release 0.1.0 kept the one choice that it had among the project's settings. */
export function chosenSegmentation({ segmentation, settings }: Owner): SegmentationChoices {
  const { language } = (settings?.segmentation ?? {}) as { language?: unknown }
  return segmentation ?? (typeof language === 'string' ? { language } : {})
}

/** An empty tagset becomes the universal one when the project is made. */
const isUniversal = ({ tags }: Tagset): boolean => tags.length === 0 || tags.some(({ name }) => name === 'ADP')

/** The choices that apply: Spanish with universal tags is split as in UD, unless the user chose otherwise. */
export function segmentationOf(owner: Owner): SegmentationChoices {
  const chosen = chosenSegmentation(owner)
  const isUd = primaryCode(segmentationLanguage(owner)) === 'es' && owner.tagset && isUniversal(owner.tagset)
  return isUd && !chosen.spanish ? { ...chosen, spanish: 'ud' } : chosen
}

export function segmentationLanguage(owner: Owner): string {
  return chosenSegmentation(owner).language ?? owner.language
}
