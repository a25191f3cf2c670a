import { Search } from 'lucide-react'
import { lazy } from 'react'
import { shownLayers } from '../../../core/corpus/layers/project-layers'
import { correctedWord } from '../../../core/search/same-context'
import { dismissNotice, type Notice, notify } from '../../lib/notices'
import { showScreen } from '../../lib/route'
import { currentProject, onEdit } from '../../project/corpus'
import type { Plugin } from '../../workspace/plugin'
import { t } from './messages'

/** Long enough for the correction to be painted and decoded first. */
const PAUSE_MS = 300

let offer: Notice | undefined

function withdrawOffer(): void {
  if (offer) dismissNotice(offer)
  offer = undefined
}

function offerSameFixes(): () => void {
  let looking = new AbortController()
  const stop = onEdit(({ sentences: [{ before, after } = {}, ...others] }, how) => {
    const fields = shownLayers(currentProject()).map(({ id }) => id)
    const word =
      how === 'done' && before && after && others.length === 0 ? correctedWord(before, after, fields) : undefined
    if (word === undefined && how === 'done' && others.length === 0) return
    looking.abort()
    withdrawOffer()
    if (word === undefined || !after) return
    const { signal } = (looking = new AbortController())
    const look = async (): Promise<void> => {
      const found = await (await import('./same-fix')).sameFixOffer(after, word, signal)
      if (found && !signal.aborted) notify((offer = found))
    }
    // Errors are ignored: the offer is optional, and the model reports its own failures.
    setTimeout(() => signal.aborted || look().catch(() => undefined), PAUSE_MS)
  })
  return () => {
    stop()
    looking.abort()
    withdrawOffer()
  }
}

export default {
  screens: [
    {
      id: 'search',
      order: 20,
      title: t.both('search'),
      icon: Search,
      Component: lazy(async () => ({ default: (await import('../../workspace/PagedScreen')).PagedScreen })),
    },
  ],
  pages: [
    {
      screen: 'search',
      id: 'hits',
      order: 10,
      title: t.both('hits'),
      summary: t.both('hitsSummary'),
      Component: lazy(() => import('./SearchPage')),
    },
    {
      screen: 'search',
      id: 'statistics',
      order: 20,
      title: t.both('statistics'),
      summary: t.both('statisticsSummary'),
      Component: lazy(() => import('./StatisticsPage')),
    },
  ],
  commands: [
    {
      id: 'search-corpus',
      group: 'review',
      title: t.both('searchCorpus'),
      keys: ['Mod+Shift+f'],
      whileTyping: true,
      run: () => showScreen('search/hits'),
    },
    {
      id: 'same-fix',
      group: 'tags',
      title: t.both('sameFix'),
      keys: ['Alt+r'],
      available: () => offer !== undefined,
      run: () => {
        offer?.action?.run()
        withdrawOffer()
      },
    },
  ],
  services: [offerSameFixes],
} satisfies Plugin
