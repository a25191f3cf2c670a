import type { ReactNode } from 'react'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import { type PresetName, PRESETS } from '../../../../core/corpus/layers/presets'
import type { LabelDefinition } from '../../../../core/corpus/tagset'
import { BUILT_IN_TAGSETS, parseTagList } from '../../../../core/corpus/tagsets'
import { withKeys } from '../../../../core/corpus/tagsets/keys'
import { languageCode } from '../../../lib/i18n/language-code'
import { FileButton } from '../../../ui/controls/Button'
import { SelectField, TextField } from '../../../ui/controls/fields'
import { readTextFile } from '../../../ui/files/read-text-file'
import { t } from './messages'
import type { ProjectSetup } from './start-project'

export interface BlankProjectForm {
  readonly language: string
  /** The name of a built-in tagset, `automatic`, or empty for the user's own. */
  readonly tagset: string
  readonly tags: string
  readonly chunks: string
}

/** Throws an InputError for a bad language code or list. */
export function blankProjectSetup(blank: BlankProjectForm): ProjectSetup {
  const list = (text: string, field: string): LabelDefinition[] => (text.trim() ? parseTagList(text, field) : [])
  const builtIn = BUILT_IN_TAGSETS.find(({ name }) => name === blank.tagset)
  const typed = list(blank.chunks, t('chunkLabels'))
  const chunks = withKeys(typed.map((label) => builtIn?.chunks.find(({ name }) => name === label.name) ?? label))
  const hasOwnTags = !blank.tagset
  const tags = hasOwnTags ? list(blank.tags, t('tags')) : []
  const tagset = builtIn ?? { name: 'Custom', tags, phrases: chunks, roles: [] }
  return { language: languageCode(blank.language), tagset: { ...tagset, chunks }, hasOwnTags }
}

export function BlankProjectFields({
  blank,
  preset,
  onChange,
}: {
  preset?: PresetName
  blank: BlankProjectForm
  onChange(blank: BlankProjectForm): void
}): ReactNode {
  const change = (changes: Partial<BlankProjectForm>): void => onChange({ ...blank, ...changes })
  const allows = (id: LayerId): boolean => !preset || PRESETS[preset].layers.some((layer) => layer.id === id)
  return (
    <div className="blank-project">
      <TextField
        label={t('language')}
        hint={t('languageHint')}
        value={blank.language}
        onChange={(language) => change({ language })}
      />
      {allows('tags') && (
        <SelectField
          label={t('tagset')}
          value={blank.tagset}
          choices={[
            { value: 'automatic', title: t('automaticTags') },
            { value: '', title: t('ownTags') },
            ...BUILT_IN_TAGSETS.map(({ name }) => ({ value: name, title: name })),
          ]}
          onChange={(tagset) => change({ tagset })}
        />
      )}
      {allows('tags') && !blank.tagset && (
        <div>
          <TextField
            rows={2}
            label={t('tags')}
            hint={t('tagsHint')}
            value={blank.tags}
            onChange={(tags) => change({ tags })}
          />
          <FileButton
            look="link"
            onFiles={async ([file]) => change({ tags: (await readTextFile(file)) ?? blank.tags })}
          >
            {t('importTags')}
          </FileButton>
        </div>
      )}
      {allows('chunks') && (
        <TextField
          label={t('chunkLabels')}
          hint={t(preset ? 'usualChunks' : 'chunkLabelsHint')}
          placeholder="NP VP PP"
          value={blank.chunks}
          onChange={(chunks) => change({ chunks })}
        />
      )}
    </div>
  )
}
