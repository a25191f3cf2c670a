import { FlaskConical, Library, ListChecks } from 'lucide-react'
import { lazy } from 'react'
import type { Plugin } from '../workspace/plugin'
import { t } from './messages'

const Component = lazy(async () => ({ default: (await import('../workspace/PagedScreen')).PagedScreen }))

/** The screens that several features share. */
export default {
  screens: [
    { id: 'review', order: 30, title: t.both('review'), icon: ListChecks, Component },
    { id: 'resources', order: 50, title: t.both('resources'), icon: Library, Component },
    { id: 'lab', order: 60, title: t.both('lab'), icon: FlaskConical, Component },
  ],
  headings: [
    { screen: 'resources', order: 0, title: t.both('project') },
    { screen: 'resources', order: 30, title: t.both('morphology') },
    { screen: 'resources', order: 40, title: t.both('tagging') },
    { screen: 'resources', order: 50, title: t.both('chunking') },
    { screen: 'lab', order: 0, title: t.both('training') },
    { screen: 'lab', order: 20, title: t.both('finiteState') },
    { screen: 'lab', order: 70, title: t.both('modelling') },
  ],
} satisfies Plugin
