import type { ReactNode } from 'react'
import { categoryOf } from '../../../../core/corpus/tree'
import { ancestorsOf, nameOf } from '../../../../core/corpus/tree-outline'
import { classOfPhrase } from '../../../workspace/word-class'
import { t } from './messages'
import { focusDrawing, selectNodes, useOpenTree } from './open-tree'

/** The phrases that hold the selected node, since in a long sentence most of them are out of sight. */
export function TreePath(): ReactNode {
  const place = useOpenTree(({ outline, focus }) => outline.at(focus))
  const phrases = place ? [place, ...ancestorsOf(place)].filter(({ node }) => node.kind === 'phrase').reverse() : []
  const climb = (id: number): void => {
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
          onClick={() => climb(phrase.id)}
        >
          {nameOf(phrase) || '( )'}
        </button>
      ))}
    </div>
  )
}
