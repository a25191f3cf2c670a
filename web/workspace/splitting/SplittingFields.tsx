import './splitting.css'
import { type ReactNode, useState } from 'react'
import { compact, unlessEmpty } from '../../../core/corpus/revise'
import type { SegmentationChoices } from '../../../core/corpus/segmentation'
import { LANGUAGES_WITH_RULES, primaryCode } from '../../../core/io/tokenising/rules'
import { CheckField, SelectField, TextField } from '../../ui/controls/fields'
import { t } from './messages'
import { rulesName } from './rule-names'

interface Props {
  readonly value: SegmentationChoices
  /** What applies where the user has chosen nothing. */
  readonly defaults: { readonly language: string; readonly spanish?: SegmentationChoices['spanish'] }
  /** `isTyped` is set for a keystroke in a text field. */
  onChange(value: SegmentationChoices, isTyped: boolean): void
}

const listIn = (typed: string): string[] => typed.match(/[^\s,;]+/g) ?? []

export function SplittingFields({ value, defaults, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState('')
  const listed = (value.abbreviations ?? []).join(' ')
  const change = (changes: SegmentationChoices, isTyped = false): void =>
    onChange(compact({ ...value, ...changes }), isTyped)
  const languages = LANGUAGES_WITH_RULES.map((code) => ({ value: code, title: rulesName(code) ?? code }))
  return (
    <div className="splitting-fields">
      <SelectField
        label={t('rules')}
        value={value.language ?? ''}
        choices={[
          { value: '', title: t('ownRules', { rules: rulesName(defaults.language) ?? t('general') }) },
          { value: 'und', title: t('generalChoice') },
          ...languages.sort((a, b) => a.title.localeCompare(b.title)),
        ]}
        onChange={(language) => change({ language: language || undefined })}
      />
      {primaryCode(value.language ?? defaults.language) === 'es' && (
        <SelectField
          label={t('spanish')}
          value={value.spanish ?? defaults.spanish ?? 'ancora'}
          choices={(['ancora', 'ud'] as const).map((manner) => ({ value: manner, title: t(manner) }))}
          onChange={(spanish) => change({ spanish })}
        />
      )}
      <CheckField
        label={t('spacesOnly')}
        value={!!value.spacesOnly}
        onChange={(isOn) => change({ spacesOnly: isOn || undefined })}
      />
      <CheckField
        label={t('sentencePerLine')}
        value={!!value.sentencePerLine}
        onChange={(isOn) => change({ sentencePerLine: isOn || undefined })}
      />
      <TextField
        label={t('letters')}
        placeholder={t('lettersExample')}
        value={value.letters ?? ''}
        onChange={(letters) => change({ letters: letters || undefined }, true)}
      />
      <TextField
        label={t('abbreviations')}
        placeholder={t('abbreviationsExample')}
        value={listIn(typed).join(' ') === listed ? typed : listed}
        onChange={(text) => {
          setTyped(text)
          change({ abbreviations: unlessEmpty(listIn(text)) }, true)
        }}
      />
    </div>
  )
}
