import type { ReactNode } from 'react'
import { layerTitle } from '../../../../core/corpus/layers/layer'
import { labelsOf } from '../../../../core/corpus/layers/project-layers'
import { spansOf } from '../../../../core/corpus/layers/spans'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { Button } from '../../../ui/controls/Button'
import type { PanelProps } from '../../../workspace/layer-editor'
import { wordsIn } from '../../../workspace/open-sentence'
import { rankLabels } from '../../../workspace/rank-labels'
import { shownOfKind } from '../../../workspace/shown-layers'
import { CandidateList } from '../CandidateList'
import { KEYED_CANDIDATES } from '../value-search'
import { applyLabel } from './actions'
import { removeCommand } from './commands'
import { t, worded } from './messages'
import { activateSpanLayer, isSameSpan, wordsToLabel } from './target'

export function SpanCandidates({ layer, sentence, cursor }: PanelProps): ReactNode {
  const project = useProject()
  const layers = shownOfKind(project, 'spans')
  const words = wordsToLabel(sentence, layer, cursor)
  const remove = removeCommand(layer)
  return (
    <>
      <header>
        <div className="panel-title">
          <h2 dir="auto" className="clipped">
            {wordsIn(sentence, words)}
          </h2>
          {layers.length === 1 && <span className="eyebrow clipped">{say(layerTitle(layer))}</span>}
        </div>
        <p className="hint row">
          <span className="grow">{t('selection', { count: words.end - words.start })}</span>
          {remove.available?.() && <CommandButton command={remove} look="link" />}
        </p>
        {layers.length > 1 && (
          <div className="span-layers" role="group" aria-label={t('layers')}>
            {layers.map((one) => (
              <Button
                key={one.id}
                look="quiet"
                aria-pressed={one.id === layer.id}
                preventFocusOnPress
                onPress={() => activateSpanLayer(one)}
              >
                {say(layerTitle(one))}
              </Button>
            ))}
          </div>
        )}
      </header>
      <CandidateList
        layer={layer}
        prompt={t(worded('findLabel', layer))}
        empty={t(worded('noLabels', layer))}
        current={spansOf(sentence, layer.id)?.find((span) => isSameSpan(span, words))?.label}
        ranked={(query) => rankLabels(labelsOf(project, layer.id), query)}
        keyOf={({ key }, rank) => key ?? (rank < KEYED_CANDIDATES ? String(rank + 1) : undefined)}
        apply={(name) => applyLabel(layer, name)}
      />
    </>
  )
}
