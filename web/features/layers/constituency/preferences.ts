import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { DEFAULT_SPACING, type Spacing } from '../../../../core/drawing/layout'
import type { Notation } from '../../../../core/drawing/tree-text'
import { safeLocalStorage } from '../../../lib/local-storage'

interface TreePreferences {
  readonly spacing: Spacing
  readonly showsText: boolean
  readonly notation: Notation
  readonly autoComplete: boolean
}

export const SPACING_LIMITS = { min: 8, max: 60 } as const

function validated(saved: unknown): TreePreferences {
  const { spacing, showsText, notation, autoComplete }: Partial<TreePreferences> = Object(saved)
  const gap = (kind: keyof Spacing): number => {
    const value = Number(spacing?.[kind])
    return value >= SPACING_LIMITS.min && value <= SPACING_LIMITS.max ? value : DEFAULT_SPACING[kind]
  }
  return {
    spacing: { nodes: gap('nodes'), levels: gap('levels') },
    showsText: showsText === true,
    notation: notation === 'thesis' ? 'thesis' : 'penn',
    autoComplete: autoComplete === true,
  }
}

export const useTreePreferences = create<TreePreferences>()(
  persist(() => validated({}), {
    name: 'glosa.trees',
    version: 1,
    storage: createJSONStorage(() => safeLocalStorage),
    merge: validated,
  }),
)
