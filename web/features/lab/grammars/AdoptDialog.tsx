import type { ReactNode } from 'react'
import { PCFG } from '../../../../core/tasks/constituency/grammars/notation'
import { closeDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { Message } from '../../../ui/controls/Message'
import { GrammarPreview } from './GrammarPreview'
import { t } from './messages'
import { replaceGrammar } from './project-grammar'

/** Shows a new grammar, which becomes the project's only if the user adopts it. */
export function AdoptDialog({ text, onAdopt }: { text: string; onAdopt?(): void }): ReactNode {
  const { name, resources, methods } = useProject()
  const run = (): void => {
    replaceGrammar(text)
    onAdopt?.()
    closeDialog()
  }
  return (
    <Dialog
      title={t('newGrammar')}
      action={{ title: t('adoptNew'), run }}
      footer={<Button onPress={() => download(`${name}.pcfg`, text)}>{t('download')}</Button>}
    >
      <GrammarPreview label={t('rules')} text={text} />
      {resources?.[PCFG] && (
        <Message kind="warning">{t(methods?.parse?.method === 'grammar' ? 'replacesParser' : 'replaces')}</Message>
      )}
    </Dialog>
  )
}
