import { loadDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { keepDoubtsFresh } from '../../../models/doubts'
import { t } from '../../../models/messages'
import { keepSuggesting } from '../../../models/suggestions'
import { taggingModel } from '../../../models/tagging-model'
import { currentProject } from '../../../project/corpus'
import type { Plugin } from '../../../workspace/plugin'
import { ModelStatus } from './ModelStatus'

const isReady = (): boolean => taggingModel.useStatus.getState().phase === 'ready'

export default {
  services: [() => taggingModel.open(), keepSuggesting, keepDoubtsFresh],
  statuses: [{ order: 20, Component: ModelStatus }],
  commands: [
    { id: 'retrain', group: 'model', title: t.both('retrain'), available: isReady, run: () => taggingModel.retrain() },
    { id: 'restart-model', group: 'model', title: t.both('restart'), run: () => taggingModel.load() },
    {
      id: 'make-starter',
      group: 'model',
      title: t.both('makeStarter'),
      run: () => loadDialog(async () => (await import('./MakeStarterDialog')).MakeStarterDialog),
    },
    {
      id: 'download-model',
      group: 'model',
      title: t.both('downloadModel'),
      available: isReady,
      run: async () => download(`${currentProject().name}.model`, await taggingModel.call((api) => api.save())),
    },
  ],
} satisfies Plugin
