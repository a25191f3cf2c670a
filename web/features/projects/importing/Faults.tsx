import { type ReactNode, useMemo } from 'react'
import { describeFault } from '../../../../core/base/errors'
import { download } from '../../../lib/download'
import { currentLanguage } from '../../../lib/i18n/messages'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { t } from './messages'
import type { ReadResult } from './prepare.job'
import type { ImportState } from './use-import'

const MOST_SHOWN = 2000

/** Every fault with its line, and the choice to import only the valid sentences. */
export function Faults({ state, reading: { faults, files } }: { state: ImportState; reading: ReadResult }): ReactNode {
  const lines = useMemo(() => faults.map((fault) => describeFault(fault, currentLanguage())), [faults])
  if (faults.length === 0) return null
  const validCount = files.reduce((sum, { sentences }) => sum + sentences, 0)
  const stopped = files.filter(({ findings }) => findings?.stopped).map(({ name }) => name)
  return (
    <>
      <Message kind="error">
        <div className="row">
          <strong className="grow">{t('faults', { count: faults.length })}</strong>
          <Button look="link" onPress={() => download(`${t('faultsFile')}.txt`, `${lines.join('\n')}\n`, 'text/plain')}>
            {t('downloadFaults')}
          </Button>
        </div>
        <div className="fault-list" role="group" aria-label={t('faultsFile')} tabIndex={0}>
          {lines.slice(0, MOST_SHOWN).join('\n')}
          {lines.length > MOST_SHOWN && `\n${t('moreFaults', { count: lines.length - MOST_SHOWN })}`}
        </div>
        {stopped.length > 0 && <strong>{t('stopped', { files: stopped.slice(0, 5).join(', ') })}</strong>}
      </Message>
      {validCount > 0 && state.isCurrent && (
        <CheckField label={t('leaveOut', { count: validCount })} value={state.leavesOut} onChange={state.leaveOut} />
      )}
    </>
  )
}
