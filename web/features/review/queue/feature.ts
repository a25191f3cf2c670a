import { lazy } from 'react'
import { DOUBT, relist } from '../../../workspace/listing'
import type { Plugin } from '../../../workspace/plugin'
import { GAIN } from './gains'
import { t } from './messages'

export default {
  measures: [GAIN],
  commands: [
    {
      id: 'order-by-gain',
      group: 'order',
      title: t.both('byGain'),
      run: () => relist({ measure: GAIN, sort: { id: 'measure', desc: true } }),
    },
    {
      id: 'order-by-document',
      group: 'order',
      title: t.both('byDocument'),
      run: () => relist({ measure: DOUBT, sort: { id: 'number', desc: false } }),
    },
  ],
  pages: [
    {
      screen: 'review',
      id: 'sure',
      order: 20,
      title: t.both('sure'),
      summary: t.both('sureSummary'),
      Component: lazy(() => import('./SurePage')),
    },
  ],
} satisfies Plugin
