import type { OptionDefinition } from '../../../ml/method'

export const RULE_OPTIONS: readonly OptionDefinition[] = [
  {
    name: 'lexicalize',
    meaning: {
      en: 'Which words rules may name: those of closed classes (wcc), common in PP, SBAR and VP chunks (wch), frequent (whf), or often wrong (wte)',
      es: 'Qué palabras pueden nombrar las reglas: las de clases cerradas (wcc), las habituales en PP, SBAR y VP (wch), las frecuentes (whf) o las más falladas (wte)',
    },
    default: 'none',
    choices: ['none', 'wcc', 'wch', 'whf', 'wte'],
  },
  {
    name: 'threshold',
    meaning: {
      en: 'A rule is pruned unless its right chunks exceed its errors by more than this',
      es: 'Una regla se poda si sus aciertos no superan a sus errores en más de esta cantidad',
    },
    default: -1,
    min: -100,
    max: 100,
    integer: true,
  },
  {
    name: 'stop',
    meaning: {
      en: 'Stop after a round that prunes no more than this many rules',
      es: 'Parar tras una ronda que no pode más de estas reglas',
    },
    default: 10,
    min: 0,
    integer: true,
  },
  {
    name: 'drop-unused',
    meaning: {
      en: 'At the end, drop the rules that were seen only once and never used in pruning',
      es: 'Al final, quitar las reglas vistas una sola vez que no se usaron en la poda',
    },
    default: true,
  },
]
