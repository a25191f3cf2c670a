import type { ReactNode } from 'react'
import { isUnaided } from '../../../core/team/annotators'
import { useShown } from '../../models/suggestions'
import { useCorpus } from '../../project/corpus'
import { useCursor } from '../../project/cursor'
import { Keys } from '../../ui/commands/Keys'
import { directionOf } from '../../workspace/direction'
import { t } from './messages'

const HINTS = [
  ['Space', 'hintDoubt'],
  ['1…9', 'hintCandidate'],
  ['a…z', 'hintType'],
  ['Shift+ArrowRight', 'hintSelect'],
  ['?', 'hintHelp'],
] as const

export function KeyHints(): ReactNode {
  const active = useCursor(({ region }) => region === 'words')
  const unaided = useCorpus(({ project }) => isUnaided(project))
  const backwards = useShown(({ sentence }) => sentence && directionOf(sentence) === 'rtl')
  return (
    <p className="key-hints" style={{ visibility: active ? undefined : 'hidden' }}>
      {HINTS.filter(([, hint]) => !unaided || hint !== 'hintDoubt').map(([keys, hint]) => (
        <span key={keys}>
          <Keys keys={backwards ? keys.replace('Right', 'Left') : keys} /> {t(hint)}
        </span>
      ))}
    </p>
  )
}
