import type { ReactNode } from 'react'
import { isUnaided } from '../../../core/team/annotators'
import { useShown } from '../../models/suggestions'
import { useCorpus, useProject } from '../../project/corpus'
import { useCursor, useLayerInHand } from '../../project/cursor'
import { Keys } from '../../ui/commands/Keys'
import { directionOf } from '../../workspace/direction'
import { lineLayers, shownOfKind } from '../../workspace/shown-layers'
import { t } from './messages'

const HINTS = [
  ['Space', 'hintDoubt'],
  ['↑↓', 'hintLine'],
  ['1…9', 'hintCandidate'],
  ['.', 'hintHead'],
  ['a…z', 'hintType'],
  ['Shift+ArrowRight', 'hintSelect'],
  ['?', 'hintHelp'],
] as const

export function KeyHints(): ReactNode {
  const active = useCursor(({ region }) => region === 'words')
  const unaided = useCorpus(({ project }) => isUnaided(project))
  const backwards = useShown(({ sentence }) => sentence && directionOf(sentence) === 'rtl')
  const isOnArcs = useLayerInHand() === 'dependencies'
  const project = useProject()
  const applies: Partial<Record<string, boolean>> = {
    hintDoubt: !unaided,
    hintHead: isOnArcs,
    hintLine: lineLayers(project).length > 1,
    hintSelect: shownOfKind(project, 'spans').length > 0,
  }
  return (
    <p className="key-hints" style={{ visibility: active ? undefined : 'hidden' }}>
      {HINTS.filter(([, hint]) => applies[hint] ?? true).map(([keys, hint]) => (
        <span key={keys}>
          <Keys keys={backwards ? keys.replace('Right', 'Left') : keys} /> {t(hint)}
        </span>
      ))}
    </p>
  )
}
