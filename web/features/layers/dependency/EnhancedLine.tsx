import type { ReactNode } from 'react'
import {
  edgesOf,
  type EnhancedEdge,
  type EnhancedNode,
  enhancedNodes,
  hasOutdatedEdges,
  repeatsBasicArc,
} from '../../../../core/corpus/enhanced-dependencies'
import type { Sentence } from '../../../../core/corpus/sentence'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { editEnhanced } from './commands'
import { t } from './messages'

const nameOf = ({ id, form, word }: EnhancedNode): string => (word === undefined ? `[${id} ${form}]` : form)

export function EdgeName({ edge, nodes }: { edge: EnhancedEdge; nodes: readonly EnhancedNode[] }): ReactNode {
  const head = nodes.find(({ id }) => id === edge.head)
  return (
    <span className="edge-name">
      <bdi className="label">{edge.relation}</bdi>
      {head && (
        <>
          {` ${t('ofHead', { head: '' })}`}
          <bdi className="head-name">{nameOf(head)}</bdi>
        </>
      )}
    </span>
  )
}

/** Under the words: the empty nodes, and the enhanced edges that do not just repeat a basic arc. */
export function EnhancedLine({ sentence }: { sentence: Sentence }): ReactNode {
  const { tokens, emptyNodes } = sentence
  if (!emptyNodes && !tokens.some(({ columns }) => columns?.deps)) return null
  const nodes = enhancedNodes(sentence)
  const items = nodes.flatMap((node) => {
    const token = node.word === undefined ? undefined : tokens[node.word]
    const edges = edgesOf(node.columns).filter((edge) => !token || !repeatsBasicArc(edge, token))
    if (token && edges.length === 0) return []
    const isOutdated = token && hasOutdatedEdges(token)
    return (
      <li key={node.id} title={isOutdated ? t('outdated') : undefined} data-outdated={isOutdated || undefined}>
        <bdi className="head-name">{nameOf(node)}</bdi>
        {edges.map((edge, at) => (
          <EdgeName key={at} edge={edge} nodes={nodes} />
        ))}
      </li>
    )
  })
  return (
    <section className="enhanced-line" aria-label={t('enhancedTitle')}>
      <span>{t('enhanced')}</span>
      <ul>{items.length > 0 ? items : <li>{t('sameAsBasic')}</li>}</ul>
      <CommandButton command={editEnhanced} look="link">
        {t('edit')}
      </CommandButton>
    </section>
  )
}
