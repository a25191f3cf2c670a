import { type ReactNode, useMemo } from 'react'
import { printTree } from '../../../../core/drawing/tree-text'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { SelectField } from '../../../ui/controls/fields'
import { CodeEditor } from '../../../ui/editor/CodeEditor'
import { t } from './messages'
import { useOpenTree } from './open-tree'
import { useTreePreferences } from './preferences'
import { textMarks } from './text-marks'
import { discardDraft, liveDraft, typeTree } from './typing'

const NOTATIONS = [
  { value: 'penn', title: '(NP (DT the) (NN cat))' },
  { value: 'thesis', title: '[NP the/DT cat/NN NP]' },
] as const

export default function TreeText(): ReactNode {
  const { tagset } = useProject()
  const notation = useTreePreferences((preferences) => preferences.notation)
  const sentence = useOpenTree((state) => state.sentence)
  const draft = useOpenTree(liveDraft)
  const printed = useMemo(() => (sentence ? printTree(sentence, notation) : ''), [sentence, notation])
  const extensions = useMemo(() => textMarks(notation, tagset), [notation, tagset])
  const fault = draft?.faults?.[0]
  return (
    <div className="tree-text">
      <CodeEditor
        // Each sentence and notation has its own history of typing.
        key={`${sentence?.id} ${notation}`}
        label={t('text')}
        value={draft?.text ?? printed}
        faults={draft?.faults}
        extensions={extensions}
        onChange={(text) => typeTree(text, notation)}
      />
      <p className="tree-text-fault" role="status">
        {fault && (
          <>
            {t('fault', { line: fault.line ?? 1, cause: say(fault.cause) })}{' '}
            <Button look="link" onPress={discardDraft}>
              {t('discard')}
            </Button>
          </>
        )}
      </p>
      <SelectField
        hideLabel
        label={t('notation')}
        choices={NOTATIONS}
        value={notation}
        onChange={(chosen: typeof notation) => {
          discardDraft()
          useTreePreferences.setState({ notation: chosen })
        }}
      />
    </div>
  )
}
