import { type ReactNode, useState } from 'react'
import { describeError } from '../../../lib/i18n/errors'
import { languageCode } from '../../../lib/i18n/language-code'
import { changeProject, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { SettingsSection } from '../../../workspace/SettingsSection'
import { t } from './messages'

export default function LanguageSection(): ReactNode {
  const { language } = useProject()
  const [draft, setDraft] = useState<{ typed: string; problem?: string }>()
  function save(typed: string): void {
    try {
      const code = languageCode(typed)
      if (code !== language) changeProject(t.both('changeLanguage'), { language: code })
      setDraft(undefined)
    } catch (error) {
      setDraft({ typed, problem: describeError(error) })
    }
  }
  return (
    <SettingsSection title={t('language')}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault()
          if (draft) save(draft.typed)
        }}
      >
        <TextField
          hideLabel
          label={t('languageCode')}
          hint={t('languageHint')}
          value={draft?.typed ?? (language === 'und' ? '' : language)}
          onChange={(typed) => setDraft({ typed })}
        />
        {draft?.problem && <Message kind="error">{draft.problem}</Message>}
        {draft && (
          <div className="row">
            <Button type="submit">{t('save')}</Button>
          </div>
        )}
      </form>
    </SettingsSection>
  )
}
