import type { Tagset } from '../tagset'
import { PAROLE_CATEGORIES } from './categories'
import { defineLabels, defineTags } from './rows'

const MOODS = [
  ['I', 'indicative', 'indicativo', 'vuela', 'ha'],
  ['S', 'subjunctive', 'subjuntivo', 'vuele', 'haya'],
  ['M', 'imperative', 'imperativo', 'volad', 'sed'],
  ['C', 'conditional', 'condicional', 'volaría', 'habría'],
  ['N', 'infinitive', 'infinitivo', 'volar', 'haber'],
  ['G', 'gerund', 'gerundio', 'volando', 'habiendo'],
  ['P', 'participle', 'participio', 'volado', 'sido'],
]

const MARKS = [
  ['Fp', 'full stop', 'punto', '.'],
  ['Fc', 'comma', 'coma', ','],
  ['Fpc', 'semicolon', 'punto y coma', ';'],
  ['Fdp', 'colon', 'dos puntos', ':'],
  ['Fps', 'ellipsis', 'puntos suspensivos', '…'],
  ['Faa', 'opening exclamation mark', 'exclamación de apertura', '¡'],
  ['Fca', 'closing exclamation mark', 'exclamación de cierre', '!'],
  ['Fai', 'opening question mark', 'interrogación de apertura', '¿'],
  ['Fci', 'closing question mark', 'interrogación de cierre', '?'],
  ['Fap', 'opening bracket', 'paréntesis de apertura', ''],
  ['Fcp', 'closing bracket', 'paréntesis de cierre', ''],
  ['Fah', 'opening square bracket', 'corchete de apertura', '['],
  ['Fch', 'closing square bracket', 'corchete de cierre', ']'],
  ['Fal', 'opening brace', 'llave de apertura', '{'],
  ['Fcl', 'closing brace', 'llave de cierre', '}'],
  ['Fac', 'opening angle quotation mark', 'comillas angulares de apertura', '«'],
  ['Fcc', 'closing angle quotation mark', 'comillas angulares de cierre', '»'],
  ['Fcd', 'double quotation mark', 'comillas dobles', '"'],
  ['Fcs', 'single quotation mark', 'comilla simple', "'"],
  ['Fg', 'hyphen', 'guion', '-'],
  ['Fgd', 'dash', 'raya', '–'],
  ['Fs', 'slash', 'barra', '/'],
  ['Ftp', 'per cent sign', 'tanto por ciento', '%'],
]

const PHRASES = [
  ['SN', 'noun phrase', 'sintagma nominal', 'n'],
  ['SV', 'verb phrase', 'sintagma verbal', 'v'],
  ['SPR', 'prepositional phrase', 'sintagma preposicional', 'p'],
  ['SADJ', 'adjective phrase', 'sintagma adjetival', 'a'],
  ['SADV', 'adverb phrase', 'sintagma adverbial', 'r'],
  ['NSN', 'noun head', 'núcleo nominal', 'm'],
  ['NSV', 'verb head', 'núcleo verbal', 'b'],
] as const

/** The PAROLE tags of Pla (2000, appendix A.2), with the phrases of the thesis's grammars. */
export const PAROLE: Tagset = {
  name: 'PAROLE',
  categories: PAROLE_CATEGORIES,
  tags: defineTags(
    ['es'],
    [
      ['NC', 'NOUN', 'common noun', 'nombre común', 'búho'],
      ['NP', 'PROPN', 'proper noun', 'nombre propio', 'Valencia'],
      ['AQ', 'ADJ', 'adjective', 'adjetivo', 'tranquilo'],
      ...MOODS.map(([code, en, es, main]) => [`VM${code}`, 'VERB', `verb, ${en}`, `verbo, ${es}`, main] as const),
      ...MOODS.map(
        ([code, en, es, , auxiliary]) =>
          [`VA${code}`, 'AUX', `auxiliary, ${en}`, `auxiliar, ${es}`, auxiliary, 'closed'] as const,
      ),
      ['RG', 'ADV', 'adverb', 'adverbio', 'pronto'],
      ['TD', 'DET', 'definite article', 'artículo definido', 'el, las', 'closed'],
      ['TI', 'DET', 'indefinite article', 'artículo indefinido', 'un, unas', 'closed'],
      ['DD', 'DET', 'demonstrative determiner', 'determinante demostrativo', 'este', 'closed'],
      ['DP', 'DET', 'possessive determiner', 'determinante posesivo', 'su', 'closed'],
      ['DI', 'DET', 'indefinite determiner', 'determinante indefinido', 'algún', 'closed'],
      ['DT', 'DET', 'interrogative determiner', 'determinante interrogativo', '¿qué hora?', 'closed'],
      ['DE', 'DET', 'exclamative determiner', 'determinante exclamativo', '¡qué día!', 'closed'],
      ['D0', 'DET', 'unclassified determiner', 'determinante sin clasificar', '', 'closed'],
      ['MC', 'NUM', 'cardinal numeral', 'numeral cardinal', 'tres'],
      ['MO', 'ADJ', 'ordinal numeral', 'numeral ordinal', 'tercero'],
      ['PP', 'PRON', 'personal pronoun', 'pronombre personal', 'ella, le', 'closed'],
      ['PD', 'PRON', 'demonstrative pronoun', 'pronombre demostrativo', 'eso', 'closed'],
      ['PX', 'PRON', 'possessive pronoun', 'pronombre posesivo', 'el suyo', 'closed'],
      ['PI', 'PRON', 'indefinite pronoun', 'pronombre indefinido', 'algo', 'closed'],
      ['PT', 'PRON', 'interrogative pronoun', 'pronombre interrogativo', 'quién', 'closed'],
      ['PR', 'PRON', 'relative pronoun', 'pronombre relativo', 'que, donde', 'closed'],
      ['P0', 'PRON', 'unclassified pronoun', 'pronombre sin clasificar', 'se', 'closed'],
      ['SP', 'ADP', 'preposition', 'preposición', 'en, del', 'closed'],
      ['CC', 'CCONJ', 'coordinating conjunction', 'conjunción coordinante', 'y, pero', 'closed'],
      ['CS', 'SCONJ', 'subordinating conjunction', 'conjunción subordinante', 'que, si', 'closed'],
      ['C0', 'SCONJ', 'unclassified conjunction', 'conjunción sin clasificar', '', 'closed'],
      ['I', 'INTJ', 'interjection', 'interjección', 'ay'],
      ['W', 'NOUN', 'date', 'fecha', '3 de mayo'],
      ['Z', 'NUM', 'number in figures', 'cifra', '42'],
      ['Y', 'X', 'abbreviation', 'abreviatura', 'pág.'],
      ['E0', 'X', 'foreign term', 'término extranjero', ''],
      ['X', 'X', 'residual', 'residual', ''],
      ...MARKS.map(([name, en, es, mark]) => [name, 'PUNCT', en, es, mark, 'closed'] as const),
    ],
  ),
  chunks: defineLabels(PHRASES.slice(0, 5)),
  phrases: defineLabels([['O', 'sentence', 'oración', 'o'], ...PHRASES]),
  roles: [],
}
