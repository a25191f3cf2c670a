import { type ReactNode, Suspense } from 'react'
import { layerTitle } from '../../core/corpus/layers/layer'
import { findLayer } from '../../core/corpus/layers/project-layers'
import { defineMessages, say } from '../lib/i18n/messages'
import { useRoute } from '../lib/route'
import { useProject } from '../project/corpus'
import { ErrorBoundary } from './ErrorBoundary'
import type { Page, PageHeading } from './plugin'
import { contributions } from './plugin-registry'

const t = defineMessages('paged-screen', {
  pages: ['Pages', 'Páginas'],
  needs: [
    'This page needs a layer that the project lacks: {{title}}.',
    'Esta página necesita una capa que el proyecto no tiene: {{title}}.',
  ],
  addLayer: ['Add it in Settings', 'Añádela en Ajustes'],
})

/** A screen that lists the pages which plug-ins add to it, and shows one. */
export function PagedScreen(): ReactNode {
  const route = useRoute()
  const project = useProject()
  const pages = contributions('pages').filter(({ screen }) => screen === route.screen)
  const open = pages.find(({ id }) => id === route.page) ?? pages.at(0)
  if (!open) return null
  const headings = contributions('headings').filter(({ screen }) => screen === route.screen)
  const entries: (PageHeading | Page)[] = [...headings, ...pages].sort((a, b) => a.order - b.order)
  return (
    <>
      <nav className="page-list" aria-label={t('pages')}>
        {entries.map((entry) =>
          'id' in entry ? (
            <a
              key={entry.id}
              href={`#/${route.project}/${route.screen}/${entry.id}`}
              aria-current={entry === open ? 'page' : undefined}
            >
              {say(entry.title)}
            </a>
          ) : (
            <span key={entry.order} className="eyebrow">
              {say(entry.title)}
            </span>
          ),
        )}
      </nav>
      <div key={open.id} className="page" tabIndex={-1}>
        <header>
          <h1>{say(open.title)}</h1>
          <p>{say(open.summary)}</p>
        </header>
        <ErrorBoundary>
          <Suspense>
            {open.needs && !findLayer(project, open.needs) ? (
              <p className="empty">
                {t('needs', { title: say(layerTitle({ id: open.needs })) })}{' '}
                <a href={`#/${route.project}/resources/settings`}>{t('addLayer')}</a>
              </p>
            ) : (
              <open.Component />
            )}
          </Suspense>
        </ErrorBoundary>
      </div>
    </>
  )
}
