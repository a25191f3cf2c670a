import { type ReactNode, useCallback } from 'react'
import { SIMPLIFICATIONS } from '../../../../core/tasks/constituency/grammars/normal-form'
import { download } from '../../../lib/download'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { RadioField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { GrammarPreview } from './GrammarPreview'
import { t } from './messages'
import { showProbability } from './probability'
import { type ProjectGrammar, replaceGrammar, useGrammarPage } from './project-grammar'

export function SimplifyTab({ text }: ProjectGrammar): ReactNode {
  const { name } = useProject()
  const step = useGrammarPage((state) => state.step)
  const work = useCallback((controls: TaskControls) => runJob('grammars/simplify', text, controls), [text])
  const [result, task] = useLiveResult(work)
  const choices = SIMPLIFICATIONS.map((value, index) => {
    const stage = result?.stages[index]
    const size = stage && `${t('ruleCount', { count: stage.rules })}, ${t('symbolCount', { count: stage.symbols })}`
    return { value, title: t(`${value}Step`), hint: size ?? '…' }
  })
  const simple = result?.stages.find((stage) => stage.step === step)?.text
  return (
    <div className="pcfg-simplify">
      <div className="stack">
        <RadioField
          label={t('steps')}
          value={step}
          choices={choices}
          onChange={(value) => useGrammarPage.setState({ step: value })}
        />
        {result?.kept === undefined ? (
          <p className="hint">{t('keepsProbabilities')}</p>
        ) : (
          <Message kind="warning">{t('sharedOut', { kept: showProbability(Math.log(result.kept)) })}</Message>
        )}
        <TaskStatus task={task} label={t('simplifying')} />
        {simple && (
          <div className="row">
            <Button onPress={() => replaceGrammar(simple)}>{t('adopt')}</Button>
            <Button onPress={() => download(`${name}.${step}.pcfg`, simple)}>{t('download')}</Button>
          </div>
        )}
        <p className="hint">{t('noNeed')}</p>
      </div>
      {simple && <GrammarPreview label={t('simplified')} text={simple} />}
    </div>
  )
}
