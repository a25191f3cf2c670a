import './sentence-fields.css'
import { type KeyboardEvent, memo, type ReactNode, useState } from 'react'
import { type LayerDefinition, layerTitle } from '../../../../core/corpus/layers/layer'
import { sentenceFieldOf, withSentenceField } from '../../../../core/corpus/layers/sentence-field'
import type { Sentence } from '../../../../core/corpus/sentence'
import { say } from '../../../lib/i18n/messages'
import { perform, useCorpus } from '../../../project/corpus'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { t } from './messages'

interface FieldProps {
  readonly layer: LayerDefinition
  readonly sentenceId: string
  readonly value: string
}

const Field = memo(function Field({ layer, sentenceId, value }: FieldProps): ReactNode {
  const [draft, setDraft] = useState<string>()
  const title = say(layerTitle(layer))
  const save = (text: string): void => {
    setDraft(undefined)
    // By id, since the click that ends the editing may have opened another sentence.
    const before = text !== value && useCorpus.getState().sentences.find(({ id }) => id === sentenceId)
    if (!before) return
    const after = withSentenceField(before, layer.id, text.normalize())
    if (after !== before) perform({ label: t.both('changed', { field: title }), sentences: [{ before, after }] })
  }
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
    event.preventDefault()
    if (event.key === 'Escape') event.currentTarget.value = value
    focusWorkArea()
  }
  return (
    <div className="sentence-field">
      <span aria-hidden>{title}</span>
      <div data-text={draft ?? value}>
        <textarea
          aria-label={title}
          dir="auto"
          rows={1}
          cols={1}
          placeholder="–"
          spellCheck={false}
          value={draft ?? value}
          onChange={(event) => setDraft(event.target.value)}
          onKeyDown={onKeyDown}
          onBlur={(event) => save(event.target.value)}
        />
      </div>
    </div>
  )
})

/** Enter or leaving a field saves it, and Escape drops the change. */
export function SentenceFields({
  layers,
  sentence,
}: {
  layers: readonly LayerDefinition[]
  sentence: Sentence
}): ReactNode {
  return (
    <div key={sentence.id} className="sentence-fields">
      {layers.map((layer) => (
        <Field
          key={layer.id}
          layer={layer}
          sentenceId={sentence.id}
          value={sentenceFieldOf(sentence, layer.id) ?? ''}
        />
      ))}
    </div>
  )
}
