import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('word-field', {
  takeCandidate: ['Take candidate {{rank}}', 'Tomar la candidata {{rank}}'],
  takeCandidates: ['Take a ranked candidate', 'Tomar una candidata de la lista'],
  findTag: ['Type a tag or its meaning', 'Escribe etiqueta o significado'],
  unpin: ['Unpin', 'Soltar'],
  noTags: ['Type the name of your first tag.', 'Escribe el nombre de tu primera etiqueta.'],
  byPerson: ['Set by a person', 'Fijada por una persona'],
  byFile: ['Suggested by the file', 'Sugerida por el archivo'],
  byModel: ['Suggested by the model', 'Sugerida por el modelo'],
  untagged: ['No tag yet', 'Aún sin etiqueta'],
  byImport: ['Imported as gold', 'Importada como correcta'],
  release: ['Unpin the value', 'Soltar el valor'],
  editValue: ['Edit the value as text', 'Editar el valor como texto'],
  valueSet: ['“{{word}}”: {{from}} → {{to}}', '«{{word}}»: {{from}} → {{to}}'],
  labelAs: ['Tag as {{name}}', 'Etiquetar como {{name}}'],
  findText: ['Type a value', 'Escribe un valor'],
  findFeatures: ['Type a value, or Name=Value', 'Escribe un valor, o Rasgo=Valor'],
  oneFeature: ['+ sets one feature, - removes one.', '+ fija un rasgo, - quita uno.'],
  editMisc: ['Edit MISC…', 'Editar MISC…'],
  miscOf: ['MISC of “{{word}}”', 'MISC de «{{word}}»'],
  miscHint: [
    'Name=Value items with | between them. A key that is a layer is edited in its own line.',
    'Pares Nombre=Valor separados por |. Una clave que es una capa se edita en su propia línea.',
  ],
  save: ['Save', 'Guardar'],
  noValue: ['No value yet', 'Aún sin valor'],
  leaveEmpty: ['Leave empty', 'Dejar en blanco'],
  misaligned: [
    'The parts do not match: {{morphemes}} in “{{value}}”, {{glosses}} in the gloss.',
    'Las partes no casan: {{morphemes}} en «{{value}}», {{glosses}} en la glosa.',
  ],
})
