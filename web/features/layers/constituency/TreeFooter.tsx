import { Scan, SlidersHorizontal, ZoomIn, ZoomOut } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { Dialog, DialogTrigger, Popover } from 'react-aria-components'
import type { Spacing } from '../../../../core/drawing/layout'
import { formatPercent } from '../../../lib/i18n/numbers'
import { useParserStatus } from '../../../models/tree-model'
import { useCursor } from '../../../project/cursor'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { Keys } from '../../../ui/commands/Keys'
import { Button, IconButton } from '../../../ui/controls/Button'
import { returnFocus } from '../../../ui/controls/return-focus'
import { choices } from './analyses'
import { cancelParsing, useParsing } from './completion'
import { t } from './messages'
import { type OpenTree, posteriorOf, useOpenTree } from './open-tree'
import { SPACING_LIMITS, useTreePreferences } from './preferences'
import { fit, zoomIn, zoomOut } from './view-commands'

const HINTS = [
  ['Alt+t', 'hintLeave'],
  ['a…z', 'hintGroup'],
  ['Shift+a…z', 'hintRelabel'],
  ['.', 'hintComplete'],
  ['Delete', 'hintRemove'],
  ['Alt+← →', 'hintMove'],
  ['Space', 'hintDoubt'],
] as const
/** A parse that is over sooner than this is not worth a message. */
const NOTE_DELAY_MS = 300

function ParsingNote(): ReactNode {
  const isLoading = useParserStatus(({ phase }) => phase === 'loading')
  const [isSlow, setSlow] = useState(false)
  useEffect(() => {
    const timer = setTimeout(setSlow, NOTE_DELAY_MS, true)
    return () => clearTimeout(timer)
  }, [])
  if (!isSlow) return null
  return (
    <>
      {t(isLoading ? 'loadingParser' : 'parsing')}{' '}
      <Button look="link" preventFocusOnPress onPress={cancelParsing}>
        {t('cancel')}
      </Button>
    </>
  )
}

function describeAnalysis(state: OpenTree): string {
  const place = state.outline[state.focus]
  const posterior = place && posteriorOf(state, place)
  const { analyses = [], rank = 0 } = choices.get(state.key) ?? {}
  const { probability, isOutside } = analyses[rank] ?? {}
  const which = t('analysisOf', { rank: rank + 1, total: analyses.length })
  return [
    isOutside && t('outsideGrammar'),
    analyses.length > 1 && (probability === undefined ? which : `${which} (${formatPercent(probability)})`),
    posterior !== undefined && place.node.kind === 'phrase' && `${place.node.label} ${formatPercent(posterior)}`,
  ]
    .filter(Boolean)
    .join(' · ')
}

function Status(): ReactNode {
  const isParsing = useParsing(({ request }) => request !== undefined)
  const analysis = useOpenTree((state) => (state.posteriors ? describeAnalysis(state) : ''))
  return (
    <p className="tree-status" role="status" data-parsing={isParsing}>
      {isParsing ? <ParsingNote /> : analysis}
    </p>
  )
}

function SpacingSlider({ kind, label }: { kind: keyof Spacing; label: string }): ReactNode {
  const spacing = useTreePreferences((preferences) => preferences.spacing)
  return (
    <label className="field">
      {label}
      <input
        type="range"
        {...SPACING_LIMITS}
        value={spacing[kind]}
        onChange={({ target }) =>
          useTreePreferences.setState({ spacing: { ...spacing, [kind]: target.valueAsNumber } })
        }
      />
    </label>
  )
}

export function TreeFooter(): ReactNode {
  const isActive = useCursor(({ region }) => region === 'tree')
  const isLinking = useOpenTree(({ linking }) => linking !== undefined)
  return (
    <div className="tree-footer">
      <p className="tree-hints">
        {isActive && isLinking
          ? t('linking')
          : (isActive ? HINTS : ([['Alt+t', 'hintEnter']] as const)).map(([keys, hint]) => (
              <span key={keys}>
                <Keys keys={keys} /> {t(hint)}
              </span>
            ))}
      </p>
      <Status />
      <CommandButton command={zoomOut} icon={ZoomOut} />
      <CommandButton command={zoomIn} icon={ZoomIn} />
      <CommandButton command={fit} icon={Scan} />
      <DialogTrigger onOpenChange={(isOpen) => isOpen || returnFocus()}>
        <IconButton icon={SlidersHorizontal} label={t('spacing')} />
        <Popover className="popover" placement="top end" offset={4}>
          <Dialog className="tree-spacing stack" aria-label={t('spacing')}>
            <SpacingSlider kind="nodes" label={t('spacingNodes')} />
            <SpacingSlider kind="levels" label={t('spacingLevels')} />
          </Dialog>
        </Popover>
      </DialogTrigger>
    </div>
  )
}
