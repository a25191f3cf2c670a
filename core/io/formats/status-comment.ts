// The comment `# glosa_status = tags:approved word:Gloss:suggested`.
import { isLayerId, type LayerId } from '../../corpus/layers/layer'
import { commentOf } from '../../corpus/layers/sentence-field'
import type { Sentence } from '../../corpus/sentence'

export type LayerStatus = 'approved' | 'suggested' | 'unseen'

export function statedStatuses({ comments = [] }: Pick<Sentence, 'comments'>): Map<LayerId, LayerStatus> {
  const statuses = new Map<LayerId, LayerStatus>()
  for (const mark of commentOf(comments, 'glosa_status')?.split(/\s+/) ?? []) {
    const [, id, status] = /^(.+):(approved|suggested|unseen)$/.exec(mark) ?? []
    if (status && isLayerId(id)) statuses.set(id, status as LayerStatus)
  }
  return statuses
}
