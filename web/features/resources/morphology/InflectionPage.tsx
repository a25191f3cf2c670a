import './morphology.css'
import type { ReactNode } from 'react'
import { SPANISH_INFLECTION } from '../../../../core/tasks/morphology/examples/spanish-inflection'
import { COMPILERS } from '../../../../core/tasks/morphology/resources'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { highlighting } from '../../../ui/editor/highlight'
import { ResourceEditor, storeResource } from '../../../workspace/ResourceEditor'
import { Forms } from './Forms'
import { t } from './messages'
import { INFLECTION } from './resource-kinds'

const SAMPLE = '@n2 -1\n  +o   nom/sg  NCMS000\n  +os  nom/pl  NCMP000 .\n\nlibro @n2 .'
const HIGHLIGHTING = highlighting([
  [/^[#!].*/, 'comment'],
  [/^\+\S+/, 'string'],
  [/^[@&]\S+/, 'keyword'],
  [/^-\d+/, 'number'],
  [/^[A-Z][A-Z\d$]+(?!\S)/, 'typeName'],
])

export default function InflectionPage(): ReactNode {
  const resource = useProject().resources?.[INFLECTION.id]
  const { morphology } = COMPILERS.inflection(resource?.text ?? '')
  return (
    <div className="morphology-page">
      <ResourceEditor kind={INFLECTION} extensions={HIGHLIGHTING} sample={SAMPLE}>
        {!resource && (
          <Button onPress={() => storeResource(INFLECTION, SPANISH_INFLECTION)}>{t('spanishExample')}</Button>
        )}
      </ResourceEditor>
      <Forms morphology={morphology} />
    </div>
  )
}
