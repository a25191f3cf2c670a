import type { ReactNode } from 'react'
import { describeFullTag } from '../../../../core/corpus/tagsets'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'

export function TagInWords({ tag }: { tag: string }): ReactNode {
  const words = describeFullTag(useProject().tagset, tag)
  return words ? say(words) : null
}
