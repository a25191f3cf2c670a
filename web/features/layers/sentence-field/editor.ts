import type { LayerEditor } from '../../../workspace/layer-editor'
import { t } from './messages'
import { SentenceFields } from './SentenceFields'

/** Starts at the first empty field, which is usually the translation to write. */
function focusField(): void {
  const fields = [...document.querySelectorAll<HTMLTextAreaElement>('.sentence-field textarea')]
  const field = fields.find(({ value }) => !value) ?? fields.at(0)
  field?.focus()
  field?.setSelectionRange(field.value.length, field.value.length)
}

export const sentenceFieldEditor: LayerEditor = {
  Footer: SentenceFields,
  commands: () => [
    {
      id: 'edit-sentence-fields',
      group: 'sentence',
      title: t.both('edit'),
      keys: ['Alt+o'],
      // A menu or the palette must close first, or the field could not take the focus.
      run: () => (document.querySelector('[role=dialog], [role=menu]') ? setTimeout(focusField) : focusField()),
    },
  ],
}
