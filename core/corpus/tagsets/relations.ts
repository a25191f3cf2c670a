import type { LabelDefinition } from '../tagset'
import { defineLabels } from './rows'

/** The 37 relations of Universal Dependencies 2, the commonest first, and subtypes that many treebanks use. */
export const UD_RELATIONS = defineLabels([
  ['nsubj', 'nominal subject', 'sujeto nominal'],
  ['obj', 'object', 'objeto'],
  ['iobj', 'indirect object', 'objeto indirecto'],
  ['obl', 'oblique nominal', 'nominal oblicuo'],
  ['nmod', 'nominal modifier', 'modificador nominal'],
  ['amod', 'adjectival modifier', 'modificador adjetival'],
  ['advmod', 'adverbial modifier', 'modificador adverbial'],
  ['det', 'determiner', 'determinante'],
  ['case', 'case marker or adposition', 'marca de caso o adposición'],
  ['punct', 'punctuation', 'puntuación'],
  ['root', 'root of the sentence', 'raíz de la oración'],
  ['acl', 'clause that modifies a noun', 'cláusula que modifica a un nombre'],
  ['acl:relcl', 'relative clause', 'cláusula de relativo'],
  ['advcl', 'adverbial clause', 'cláusula adverbial'],
  ['appos', 'apposition', 'aposición'],
  ['aux', 'auxiliary', 'auxiliar'],
  ['aux:pass', 'passive auxiliary', 'auxiliar de pasiva'],
  ['cc', 'coordinating conjunction', 'conjunción coordinante'],
  ['ccomp', 'clausal complement', 'complemento oracional'],
  ['clf', 'classifier', 'clasificador'],
  ['compound', 'compound', 'compuesto'],
  ['compound:prt', 'particle of a phrasal verb', 'partícula verbal'],
  ['conj', 'conjunct', 'elemento coordinado'],
  ['cop', 'copula', 'cópula'],
  ['csubj', 'clausal subject', 'sujeto oracional'],
  ['csubj:pass', 'clausal subject of a passive', 'sujeto oracional de pasiva'],
  ['dep', 'unspecified dependency', 'dependencia sin especificar'],
  ['discourse', 'discourse element', 'elemento discursivo'],
  ['dislocated', 'dislocated element', 'elemento dislocado'],
  ['expl', 'expletive', 'expletivo'],
  ['expl:impers', 'impersonal clitic', 'clítico impersonal'],
  ['expl:pass', 'reflexive passive clitic', 'clítico de pasiva refleja'],
  ['expl:pv', 'clitic of a pronominal verb', 'clítico de verbo pronominal'],
  ['fixed', 'fixed expression', 'expresión fija'],
  ['flat', 'flat expression', 'expresión sin núcleo'],
  ['flat:name', 'part of a name', 'parte de un nombre propio'],
  ['goeswith', 'part of a wrongly split word', 'parte de una palabra mal separada'],
  ['list', 'item of a list', 'elemento de una lista'],
  ['mark', 'subordinating marker', 'marca de subordinación'],
  ['nmod:poss', 'possessive modifier', 'modificador posesivo'],
  ['nsubj:pass', 'nominal subject of a passive', 'sujeto nominal de pasiva'],
  ['nummod', 'numeric modifier', 'modificador numeral'],
  ['obl:agent', 'agent of a passive', 'complemento agente'],
  ['obl:arg', 'oblique argument', 'argumento oblicuo'],
  ['orphan', 'orphan in an ellipsis', 'huérfano de una elipsis'],
  ['parataxis', 'parataxis', 'parataxis'],
  ['reparandum', 'overridden disfluency', 'disfluencia corregida'],
  ['vocative', 'vocative', 'vocativo'],
  ['xcomp', 'open clausal complement', 'complemento predicativo u oracional abierto'],
])

/** The list for a file that uses these relations. A UD file also gets the universal relations that it lacks. */
export function relationsFor(used: readonly string[]): LabelDefinition[] {
  const isKnown = (name: string): boolean => UD_RELATIONS.some((relation) => relation.name === name)
  if (!used.every((name) => isKnown(name.split(':')[0]))) return used.map((name) => ({ name }))
  return [
    ...UD_RELATIONS.filter(({ name }) => !name.includes(':') || used.includes(name)),
    ...used.filter((name) => !isKnown(name)).map((name) => ({ name })),
  ]
}
