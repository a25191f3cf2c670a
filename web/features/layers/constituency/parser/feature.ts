import { download } from '../../../../lib/download'
import { closeParser, treeModel, useParserStatus } from '../../../../models/tree-model'
import { currentProject } from '../../../../project/corpus'
import type { Plugin } from '../../../../workspace/plugin'
import { t } from './messages'

const available = (): boolean => useParserStatus.getState().phase === 'ready'

export default {
  needs: 'constituency',
  services: [() => closeParser],
  commands: [
    { id: 'retrain-parser', group: 'model', title: t.both('retrain'), available, run: () => treeModel.retrain() },
    {
      id: 'download-parser',
      group: 'model',
      title: t.both('download'),
      available,
      run: async () => download(`${currentProject().name}-parser.model`, await treeModel.call((api) => api.save())),
    },
  ],
} satisfies Plugin
