import { type ReactNode, useMemo } from 'react'
import { useProject } from '../../../project/corpus'
import { type Command, useCommands } from '../../../ui/commands/command'
import { applyTag } from '../../../workspace/apply-tag'
import { onOneWord } from '../../../workspace/open-sentence'
import { t } from './messages'

/** Offers the keys that the user has given to tags, while a sentence is open. */
export function TagKeys(): ReactNode {
  const { tags } = useProject().tagset
  useCommands(
    useMemo(
      () =>
        tags.flatMap(({ name, key }): Command[] => {
          const title = t.both('applyTag', { name })
          return key
            ? [
                {
                  id: `tag-${name}`,
                  group: 'tags',
                  title,
                  keys: [key],
                  available: onOneWord,
                  run: () => applyTag(name),
                },
              ]
            : []
        }),
      [tags],
    ),
  )
  return null
}
