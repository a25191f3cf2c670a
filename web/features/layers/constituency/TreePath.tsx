import type { ReactNode } from 'react'
import { categoryOf } from '../../../../core/corpus/tree'
import { ancestorsOf, nameOf } from '../../../../core/corpus/tree-outline'
import { classOfPhrase } from '../../../workspace/word-class'
import { t } from './messages'
import { focusDrawing, selectNodes, useOpenTree } from './open-tree'

/** Breadcrumbs of the selected node's ancestors, most of which are out of view in a long sentence. */
export function TreePath(): ReactNode {
  const place = useOpenTree(({ outline, focus }) => outline.at(focus))
  const phrases = place ? [place, ...ancestorsOf(place)].filter(({ node }) => node.kind === 'phrase').reverse() : []
  const selectAncestor = (id: number): void => {
    focusDrawing()
    selectNodes(id)
  }
  return (
    <div className="tree-path" role="group" aria-label={t('path')}>
      {phrases.map((phrase) => (
        <button
          key={phrase.depth}
          type="button"
          tabIndex={-1}
          data-class={classOfPhrase(categoryOf(nameOf(phrase)))}
          aria-current={phrase === place}
          onClick={() => selectAncestor(phrase.id)}
        >
          {nameOf(phrase) || '( )'}
        </button>
      ))}
    </div>
  )
}
