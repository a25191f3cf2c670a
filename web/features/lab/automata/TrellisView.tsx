import { type FormEvent, type ReactNode, useCallback, useState } from 'react'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { Figure } from '../../../ui/charts/Figure'
import { Button } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { t } from './messages'
import { type AutomataState, useAutomata } from './state'
import { TrellisDrawing } from './TrellisDrawing'

export function TrellisView({ bytes, task, language, example }: NonNullable<AutomataState['built']>): ReactNode {
  const text = useAutomata(({ sentence }) => sentence) || example
  const [typed, setTyped] = useState(text)
  const [decoded, decoding] = useLiveResult(
    useCallback(
      (controls: TaskControls) => runJob('automata/trellis', { bytes, task, language, text }, controls),
      [bytes, task, language, text],
    ),
  )
  const decode = (event: FormEvent): void => {
    event.preventDefault()
    useAutomata.setState({ sentence: typed.trim() })
  }
  return (
    <div className="stack">
      <form className="row trellis-form" onSubmit={decode}>
        <TextField hideLabel label={t('sentence')} placeholder={example} value={typed} onChange={setTyped} />
        <Button type="submit">{t('decode')}</Button>
        <TaskStatus task={decoding} label={t('decoding')} />
      </form>
      {decoded && decoded.columns.length > 0 && (
        <Figure title={t('trellis')}>
          <TrellisDrawing {...decoded} />
        </Figure>
      )}
      <p className="hint">{t('trellisHint')}</p>
    </div>
  )
}
