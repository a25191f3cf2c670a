import { type ReactNode, useState } from 'react'
import { isSameData } from '../../../../core/base/plain-data'
import type { SegmentationChoices } from '../../../../core/corpus/segmentation'
import { chosenSegmentation, segmentationOf } from '../../../../core/io/tokenising/settings'
import { say } from '../../../lib/i18n/messages'
import { changeProject, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { SettingsSection } from '../../../workspace/SettingsSection'
import { splitUntouchedAgain } from '../../../workspace/splitting/split-again'
import { SplittingFields } from '../../../workspace/splitting/SplittingFields'
import { t } from './messages'

export default function SegmentationSection(): ReactNode {
  const project = useProject()
  const stored = chosenSegmentation(project)
  // What is typed is stored when its field is left, so that it is one step to undo.
  const [draft, setDraft] = useState<SegmentationChoices>()
  function store(segmentation: SegmentationChoices): void {
    setDraft(undefined)
    if (!isSameData(segmentation, stored)) changeProject(t.both('changeSegmentation'), { segmentation })
  }
  return (
    <SettingsSection title={t('segmentation')}>
      <p className="hint">{t('rulesHint')}</p>
      <div onBlur={() => draft && store(draft)}>
        <SplittingFields
          value={draft ?? stored}
          defaults={{ language: project.language, spanish: segmentationOf(project).spanish }}
          onChange={(choices, isTyped) => (isTyped ? setDraft(choices) : store(choices))}
        />
      </div>
      <div className="row">
        <Button isDisabled={!splitUntouchedAgain.available()} onPress={splitUntouchedAgain.run}>
          {say(splitUntouchedAgain.title)}
        </Button>
      </div>
    </SettingsSection>
  )
}
