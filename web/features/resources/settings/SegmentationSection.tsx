import type { ReactNode } from 'react'
import { compact } from '../../../../core/corpus/revise'
import { segmentationOf } from '../../../../core/io/tokenising/settings'
import { changeProject, useProject } from '../../../project/corpus'
import { SelectField } from '../../../ui/controls/fields'
import { SettingsSection } from '../../../workspace/SettingsSection'
import { t } from './messages'

export default function SegmentationSection(): ReactNode {
  const project = useProject()
  const current = segmentationOf(project)
  function choose(language: string): void {
    const segmentation = compact({ ...current, language: language || undefined })
    changeProject(t.both('changeSegmentation'), { settings: { ...project.settings, segmentation } })
  }
  return (
    <SettingsSection title={t('segmentation')}>
      <SelectField
        hideLabel
        label={t('rules')}
        hint={t('rulesHint')}
        value={current.language ?? ''}
        choices={[
          { value: '', title: t('ownRules') },
          ...(['en', 'es', 'und'] as const).map((value) => ({ value, title: t(`rules-${value}`) })),
        ]}
        onChange={choose}
      />
    </SettingsSection>
  )
}
