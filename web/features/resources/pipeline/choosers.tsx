// How each step's method is picked.
import { type ReactNode, useState } from 'react'
import type { MethodChoice } from '../../../../core/corpus/project'
import { checkOptions } from '../../../../core/ml/options'
import { findMethod, TASKS } from '../../../../core/pipeline/components'
import { settingsOf } from '../../../../core/tasks/disambiguation/settings'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { showScreen } from '../../../lib/route'
import { changeSettings, chooseMethod } from '../../../project/choose-method'
import { changeProject, useCorpus, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { SelectField } from '../../../ui/controls/fields'
import { MethodFields, optionsError } from '../../../ui/methods/MethodFields'
import { retokenise } from './corrections'
import { t } from './messages'

type Step = 'tag' | 'chunk'

function PageLink({ page, children }: { page: string; children: ReactNode }): ReactNode {
  return (
    <Button look="link" onPress={() => showScreen(`resources/${page}`)}>
      {children}
    </Button>
  )
}

export function TokenChooser(): ReactNode {
  const { language } = useProject()
  // Any other language keeps its own code, which the user can come back to.
  const [other] = useState(/^(?:en|es)\b/.test(language) ? 'und' : language)
  const hasText = useCorpus(({ sentences }) => sentences.length > 0)
  return (
    <>
      <SelectField
        label={t('tokens')}
        hideLabel
        value={/^(?:en|es)\b/.exec(language)?.[0] ?? other}
        choices={[
          { value: 'en', title: t('en') },
          { value: 'es', title: t('es') },
          { value: other, title: t('other') },
        ]}
        onChange={(code) => changeProject(t.both('methodChanged'), { language: code })}
      />
      <Button look="link" isDisabled={!hasText} onPress={retokenise}>
        {t('cutAgain')}
      </Button>
    </>
  )
}

export function MorphologyChooser(): ReactNode {
  return (
    <>
      <SelectField
        label={t('morphology')}
        hideLabel
        value={settingsOf(useProject()).readings}
        choices={(['analyser', 'tagger'] as const).map((value) => ({ value, title: t(value) }))}
        onChange={(readings) => changeSettings({ readings })}
      />
      <PageLink page="dictionary">{t('edit')}</PageLink>
    </>
  )
}

export function RulesChooser(): ReactNode {
  return (
    <>
      <SelectField
        label={t('rules')}
        hideLabel
        value={settingsOf(useProject()).rules}
        choices={(['on', 'off'] as const).map((value) => ({ value, title: t(value) }))}
        onChange={(rules) => changeSettings({ rules })}
      />
      <PageLink page="rules">{t('edit')}</PageLink>
    </>
  )
}

function OptionsDialog({ task, initial }: { task: Step; initial: MethodChoice }): ReactNode {
  const [choice, setChoice] = useState(initial)
  const { methods } = TASKS[task]
  const run = (): void => {
    chooseMethod(task, { ...choice, options: checkOptions(findMethod(task, choice.method), choice.options) })
    closeDialog()
  }
  return (
    <Dialog
      title={t(`${task}s`)}
      size="wide"
      action={{ title: t('save'), disabled: !!optionsError(methods, choice), run }}
    >
      <MethodFields label={t('method')} methods={methods} value={choice} onChange={setChoice} />
    </Dialog>
  )
}

function MethodChooser({ task, children }: { task: Step; children?: ReactNode }): ReactNode {
  const { methods, starter } = useProject()
  const choice = methods?.[task]
  const listed = TASKS[task].methods.map(({ name, title }) => ({ value: name, title: say(title) }))
  // A starter may hold any method, so leaving the choice open is not the same as picking the default.
  const choices = starter ? [{ value: '', title: t('starters') }, ...listed] : listed
  return (
    <>
      <SelectField
        label={t(`${task}s`)}
        hideLabel
        value={choice?.method ?? choices[0].value}
        choices={choices}
        onChange={(method) => chooseMethod(task, method === choices[0].value ? undefined : { method })}
      />
      {children}
      {choice?.method === 'grammar' ? (
        <PageLink page="grammar">{t('edit')}</PageLink>
      ) : (
        <Button
          look="link"
          onPress={() => showDialog(<OptionsDialog task={task} initial={choice ?? { method: listed[0].value }} />)}
        >
          {t('options')}
        </Button>
      )}
    </>
  )
}

export function TagChooser(): ReactNode {
  return (
    <MethodChooser task="tag">
      <SelectField
        label={t('choice')}
        hideLabel
        value={settingsOf(useProject()).choice}
        choices={[
          { value: 'free', title: t('free') },
          { value: 'held', title: t('held') },
          { value: 'rules', title: t('alone') },
        ]}
        onChange={(choice) => changeSettings({ choice })}
      />
    </MethodChooser>
  )
}

export function ChunkChooser(): ReactNode {
  return <MethodChooser task="chunk" />
}
