import type { ReactNode } from 'react'
import { isMisaligned, splitMorphemes } from '../../../../core/corpus/field-values'
import { layerTitle } from '../../../../core/corpus/layers/layer'
import { hasLabels } from '../../../../core/corpus/layers/project-layers'
import { fieldOf } from '../../../../core/corpus/layers/word-field'
import { isApproved } from '../../../../core/corpus/sentence'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { CommandButton } from '../../../ui/commands/CommandButton'
import type { PanelProps } from '../../../workspace/layer-editor'
import { CandidateList } from '../CandidateList'
import { KEYED_CANDIDATES } from '../value-search'
import { applyValue, unpinValue } from './commands'
import { morphemeLineOf, valueOf } from './line'
import { t } from './messages'
import { rankedValues } from './ranked-values'

const ORIGINS = { person: 'byPerson', imported: 'byImport', file: 'byFile', model: 'byModel' } as const

export function ValueCandidates({ layer, sentence, cursor }: PanelProps): ReactNode {
  const token = sentence.tokens[cursor.word]
  const decision = fieldOf(token, layer.id)
  const morphemeLine = morphemeLineOf(useProject(), layer)
  const [morphemes, value] = [morphemeLine ? valueOf(token, morphemeLine) : '', valueOf(token, layer.id)]
  const isListed = hasLabels(layer)
  return (
    <>
      <header>
        <div className="panel-title">
          <h2 dir="auto" className="clipped">
            {token.form}
          </h2>
          <span className="eyebrow clipped">{say(layerTitle(layer))}</span>
        </div>
        <p className="hint row">
          <span className="grow">{t(decision ? ORIGINS[decision.origin] : isListed ? 'untagged' : 'noValue')}</span>
          {unpinValue.available?.() && !isApproved(sentence, layer.id) && (
            <CommandButton command={unpinValue} look="link">
              {t('unpin')}
            </CommandButton>
          )}
        </p>
        {layer.values === 'features' && <p className="hint">{t('oneFeature')}</p>}
        {isMisaligned(morphemes, value) && (
          <p className="hint misaligned">
            {t('misaligned', {
              value: morphemes,
              morphemes: splitMorphemes(morphemes).length,
              glosses: splitMorphemes(value).length,
            })}
          </p>
        )}
      </header>
      <CandidateList
        layer={layer}
        prompt={t(isListed ? 'findTag' : layer.values === 'features' ? 'findFeatures' : 'findText')}
        empty={isListed ? t('noTags') : undefined}
        current={decision?.value}
        ranked={(query) => rankedValues(layer, query)}
        keyOf={(_, rank) => (rank < KEYED_CANDIDATES ? String(rank + 1) : undefined)}
        apply={(name) => applyValue(layer, name)}
      />
    </>
  )
}
