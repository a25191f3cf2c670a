import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('proofreading', {
  suspects: ['Proofreading', 'Posibles errores'],
  summary: [
    'The approved decisions that are likeliest to be wrong, according to models that never saw those sentences.',
    'Las decisiones aprobadas con más probabilidad de ser erróneas, según modelos que nunca han visto esas oraciones.',
  ],
  start: ['Proofread', 'Revisar'],
  again: ['Proofread again', 'Revisar de nuevo'],
  working: ['Proofreading', 'Revisando'],
  nothingApproved: [
    'Approve some sentences first, or import annotated ones as gold.',
    'Aprueba antes algunas oraciones, o importa oraciones anotadas como definitivas.',
  ],
  noneLeft: ['Nothing is left in doubt.', 'No queda nada en duda.'],
  queue: ['Suspects, likeliest first', 'Sospechas, de más a menos probable'],
  sentence: ['Sentence', 'Oración'],
  sentenceNumber: ['Sentence {{number}}', 'Oración {{number}}'],
  words: ['Words', 'Palabras'],
  given: ['Approved', 'Aprobado'],
  suggested: ['Suggested', 'Sugerido'],
  score: ['Suspicion (%)', 'Sospecha (%)'],
  noValue: ['an empty value', 'un valor vacío'],
  layer: ['Layer', 'Capa'],
  nothing: ['none', 'nada'],
  byModel: [
    'A model that never saw this sentence gives {{label}} {{probability}}.',
    'Un modelo que nunca ha visto esta oración da a {{label}} un {{probability}}.',
  ],
  leftOut: [
    'A model that never saw this sentence would not group these words.',
    'Un modelo que nunca ha visto esta oración no agruparía estas palabras.',
  ],
  contexts: [
    'Elsewhere, between the same neighbours: {{suggested}} as suggested, {{given}} as approved here.',
    'En otros lugares, entre las mismas palabras: {{suggested}} como se sugiere, {{given}} como se aprobó aquí.',
  ],
  noContexts: ['This context occurs nowhere else.', 'Este contexto no aparece en ningún otro lugar.'],
  fix: ['Take the suggestion', 'Aceptar la sugerencia'],
  fixed: ['Fixed a suspect', 'Posible error corregido'],
  dismiss: ['It is right: do not ask again', 'Es correcto: no volver a preguntar'],
  dismissed: ['Dismissed a suspect', 'Posible error descartado'],
  open: ['Open the sentence', 'Abrir la oración'],
  next: ['Next suspect', 'Siguiente sospecha'],
  previous: ['Previous suspect', 'Sospecha anterior'],
})
