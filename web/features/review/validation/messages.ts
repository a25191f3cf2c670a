import { defineMessages } from '../../../lib/i18n/messages'

export const t = defineMessages('validation', {
  title: ['Validation', 'Validación'],
  summary: [
    'What breaks the rules of Universal Dependencies. These are warnings: they block nothing.',
    'Lo que incumple las reglas de Dependencias Universales. Son avisos: no impiden nada.',
  ],
  problems: ['Problems', 'Problemas'],
  sentence: ['Sentence', 'Oración'],
  word: ['Word', 'Palabra'],
  problem: ['Problem', 'Problema'],
  rule: ['Rule', 'Regla'],
  checking: ['Checking', 'Comprobando'],
  none: ['No problems found.', 'No se han encontrado problemas.'],
  notUd: [
    'This project shows no dependencies, features or XPOS, so there is nothing to check.',
    'Este proyecto no muestra dependencias, rasgos ni XPOS, así que no hay nada que comprobar.',
  ],
  otherRelations: [
    'This project’s relations are not UD’s, so the rules about relations are not applied.',
    'Las relaciones de este proyecto no son las de UD, así que no se aplican las reglas sobre relaciones.',
  ],
})
