import { Brain, CircleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { t } from '../../../models/messages'
import { taggingModel } from '../../../models/tagging-model'
import { Button } from '../../../ui/controls/Button'
import { ProgressBar } from '../../../ui/controls/ProgressBar'

export function ModelStatus(): ReactNode {
  const { phase, learned, learning, retraining } = taggingModel.useStatus()
  if (phase === 'stopped') {
    return (
      <span className="status status-bad" data-testid="model-status">
        <CircleAlert aria-hidden /> {t('stopped')}
        <Button look="link" onPress={() => void taggingModel.load()}>
          {t('restart')}
        </Button>
      </span>
    )
  }
  const settled = learned > 0 ? t('learned', { count: learned }) : t('ready')
  return (
    <>
      <span className="status" data-testid="model-status">
        <Brain aria-hidden /> {phase !== 'ready' ? t('loading') : learning ? t('learning') : settled}
      </span>
      {retraining !== undefined && (
        <ProgressBar label={t('retraining')} fraction={retraining} onCancel={() => taggingModel.cancelRetraining()} />
      )}
    </>
  )
}
