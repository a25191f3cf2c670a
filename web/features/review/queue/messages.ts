import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('queue', {
  gain: ['Gain', 'Aporte'],
  byGain: ['Work on what teaches the model most', 'Trabajar en lo que más enseña al modelo'],
  byDocument: ['Work in the order of the documents', 'Trabajar en el orden de los documentos'],
  sure: ['Sure sentences', 'Oraciones seguras'],
  sureSummary: [
    'Accept in one step the sentences of which the model is surest. They are marked as accepted unseen, and scores leave them out.',
    'Acepta de una vez las oraciones de las que el modelo está más seguro. Quedan marcadas como aceptadas sin ver, y las evaluaciones las omiten.',
  ],
  assess: ['Find the surest sentences', 'Buscar las oraciones más seguras'],
  assessing: ['Asking the model', 'Consultando al modelo'],
  noneOpen: ['Every sentence is approved.', 'Todas las oraciones están aprobadas.'],
  howMany: ['How many to accept', 'Cuántas aceptar'],
  chosen: [
    '{{chosen}} of {{total}} sentences, {{words}} words',
    '{{chosen}} de {{total}} oraciones, {{words}} palabras',
  ],
  errors: ['Wrong words expected per 1,000:', 'Palabras erróneas esperadas por cada 1000:'],
  nothingLearned: [
    'The model has nothing to suggest yet. Approve some sentences first.',
    'El modelo aún no tiene nada que sugerir. Aprueba antes algunas oraciones.',
  ],
  calibrated: [
    'Calibrated on the model’s errors in {{count, number}} words that were read or imported as gold. Text of another kind may have more.',
    'Calibrado con los errores del modelo en {{count, number}} palabras leídas o importadas como referencia. Un texto de otro tipo puede tener más.',
  ],
  someUncalibrated: [
    'Too little is approved to calibrate these figures, which are likely to be too low: {{layers}}.',
    'Hay poco aprobado para calibrar estas cifras, que probablemente se quedan cortas: {{layers}}.',
  ],
  uncalibrated: [
    'This is the model’s own estimate, and real errors can be several times as many. Correct and approve at least {{least, number}} words to calibrate it.',
    'Es la estimación del propio modelo, y los errores reales pueden ser varias veces más. Corrige y aprueba al menos {{least, number}} palabras para calibrarla.',
  ],
  toAccept: ['Sentences to accept', 'Oraciones que se aceptarán'],
  spotCheck: ['Spot check', 'Muestra de control'],
  spotCheckHint: [
    'A random sample of {{count, number}}. Click each word that is annotated wrongly: its sentence stays open.',
    'Una muestra al azar de {{count, number}}. Pulsa cada palabra mal anotada: su oración queda pendiente.',
  ],
  noneFound: ['0 of {{words, number}} words marked wrong', '0 de {{words, number}} palabras marcadas como erróneas'],
  found: [
    '{{wrong, number}} of {{words, number}} words marked wrong: {{rate}} per 1,000 (95% interval: {{least}} to {{most}})',
    '{{wrong, number}} de {{words, number}} palabras marcadas: {{rate}} por cada 1000 (intervalo del 95 %: de {{least}} a {{most}})',
  ],
  open: ['Open', 'Abrir'],
  openNumber: ['Open sentence {{number}} of the sample', 'Abrir la oración {{number}} de la muestra'],
  accept_one: ['Accept {{count, number}} sentence unseen', 'Aceptar {{count, number}} oración sin verla'],
  accept_other: ['Accept {{count, number}} sentences unseen', 'Aceptar {{count, number}} oraciones sin verlas'],
  accepted_one: ['Accepted {{count, number}} sentence unseen', '{{count, number}} oración aceptada sin ver'],
  accepted_other: ['Accepted {{count, number}} sentences unseen', '{{count, number}} oraciones aceptadas sin ver'],
  leastSure: ['The sentences to accept, least sure first', 'Las oraciones que se aceptarán, de menos a más seguras'],
  sentence: ['Sentence', 'Oración'],
  doubt: ['Doubt (%)', 'Duda (%)'],
})
