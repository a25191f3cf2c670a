import { type ReactNode, useMemo } from 'react'
import { layersIn } from '../../../../core/corpus/layers/kinds'
import { type LayerDefinition, type LayerId, layerTitle } from '../../../../core/corpus/layers/layer'
import type { Sentence } from '../../../../core/corpus/sentence'
import { GOLD } from '../../../../core/team/annotators'
import { removeLayer, whyNotRemovable, withDependants } from '../../../../core/team/change-layers'
import { closeDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { perform, useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { Message } from '../../../ui/controls/Message'
import { useCorpusVersions } from '../use-corpus-versions'
import { t } from './messages'

const countWith = (sentences: readonly Sentence[], id: LayerId): number =>
  sentences.filter((sentence) => layersIn(sentence).includes(id)).length

export function RemoveLayerDialog({ layer }: { layer: LayerDefinition }): ReactNode {
  const project = useProject()
  const { corpus, error } = useCorpusVersions()
  const { id } = layer
  const counts = useMemo(
    () => corpus && { own: countWith(corpus.sentences, id), others: countWith([...corpus.others.values()].flat(), id) },
    [corpus, id],
  )
  const refusal = whyNotRemovable(project, id)
  const problem = refusal ? say(refusal.refused) : corpus?.others.has(GOLD) ? t('onlyInGold') : error
  const dependants = withDependants(project, id).filter((other) => other.id !== id)
  const label = t.both('remove', { title: say(layerTitle(layer)) })
  function run(): void {
    if (corpus && perform({ label, ...removeLayer(corpus, id) })) closeDialog()
  }
  return (
    <Dialog
      title={say(label)}
      size="narrow"
      action={{ title: t('removeAction'), look: 'danger', disabled: !corpus || !!problem, run }}
    >
      {problem && <Message kind="warning">{problem}</Message>}
      {!problem && counts && (
        <>
          <Message kind={counts.own + counts.others > 0 ? 'warning' : 'info'}>
            {[
              t('blanks', { count: counts.own }),
              dependants.length > 0 &&
                t('goWith', { titles: dependants.map((one) => say(layerTitle(one))).join(', ') }),
              corpus?.others.size && t('inVersions', { count: counts.others }),
            ]
              .filter(Boolean)
              .join(' ')}
          </Message>
          <p className="hint">{t('recoverable')}</p>
        </>
      )}
    </Dialog>
  )
}
