import type { ReactNode } from 'react'
import { edgesOf, enhancedNodes, hasOutdatedEdges } from '../../../../core/corpus/enhanced-dependencies'
import { arcOf } from '../../../../core/corpus/layers/dependency'
import { moveToWord } from '../../../project/cursor'
import { CommandButton } from '../../../ui/commands/CommandButton'
import type { PanelProps } from '../../../workspace/layer-editor'
import { copyBasic, editEnhanced } from './commands'
import { EdgeName } from './EnhancedLine'
import { t } from './messages'

/** Under the candidates: the word's enhanced edges and its dependents. */
export function ArcDetails({ sentence, cursor: { word } }: PanelProps): ReactNode {
  const token = sentence.tokens[word]
  const [edges, nodes] = [edgesOf(token.columns), enhancedNodes(sentence)]
  const dependents = [...sentence.tokens.entries()].filter(([, other]) => arcOf(other)?.head === word + 1)
  return (
    <>
      {edges.length > 0 && (
        <section className="arc-details">
          <h3 className="eyebrow">{t('enhancedTitle')}</h3>
          {edges.map((edge, at) => (
            <p key={at}>
              <EdgeName edge={edge} nodes={nodes} />
            </p>
          ))}
          {hasOutdatedEdges(token) && (
            <>
              <p className="hint misaligned">{t('outdated')}</p>
              <CommandButton command={copyBasic} look="link" />
            </>
          )}
          <CommandButton command={editEnhanced} look="link">
            {t('edit')}
          </CommandButton>
        </section>
      )}
      {dependents.length > 0 && (
        <section className="arc-details">
          <h3 className="eyebrow">{t('dependents')}</h3>
          {dependents.map(([at, dependent]) => (
            <button key={at} className="example clipped" onClick={() => moveToWord(at)}>
              <bdi className="label">{arcOf(dependent)?.relation}</bdi> <bdi>{dependent.form}</bdi>
            </button>
          ))}
        </section>
      )}
    </>
  )
}
