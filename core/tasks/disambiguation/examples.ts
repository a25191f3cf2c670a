// Rules to start from.
import type { Tagset } from '../../corpus/tagset'
import type { RuleLocation } from './cohort'

const ENGLISH = `# English, on Penn tags.
LIST FINITE = VBD VBP VBZ MD ;
LIST ARTICLE = "<the>"i "<a>"i "<an>"i PRP$ ;
LIST HAVE = "<have>"i "<has>"i "<had>"i "<'ve>" ;
SET VERBAL = FINITE OR (VB) ;

SECTION # safe rules
REMOVE VERBAL IF (-1C ARTICLE) ;
REMOVE FINITE IF (-1 ("<to>"i)) ;
SELECT (VB) IF (*-1C (MD) BARRIER (*) - (RB)) (NOT 0 (RB)) ;

SECTION # guesses
REMOVE (VBD) IF (0 (VBN)) (*-1 HAVE BARRIER (*) - (RB)) ;
SELECT (VBP) IF (-1 ("<I>") OR ("<we>"i) OR ("<they>"i)) (NOT -2 (MD) OR ("do")) ;
`

const SPANISH = `# Español, con etiquetas EAGLES o PAROLE.
LIST FINITO = VMI VMS (AUX indicativo) (AUX subjuntivo) ;
LIST ARTÍCULO = "<el>"i "<un>"i "<del>"i "<al>"i ;
LIST CLÍTICO = "<la>"i "<las>"i "<los>"i "<lo>"i ;

SECTION # reglas seguras
REMOVE FINITO IF (-1 ARTÍCULO) ;
SELECT (VMP) IF (-1C ("haber")) ;
REMOVE (PP) IF (0 CLÍTICO) (NOT 1 FINITO) ;

SECTION # conjeturas
SELECT (PP) IF (0 CLÍTICO) (1C FINITO) ;
"<que>" SELECT (CS) IF (-1C FINITO) ;
`

const UNIVERSAL = `# For any tagset that is mapped to universal tags.
SECTION
REMOVE (VERB) IF (-1C (DET)) (0 (NOUN)) ;
REMOVE (DET) IF (NOT *1 (NOUN) OR (PROPN) OR (ADJ) OR (NUM)) ;
`

/** The two rules of Beltrán (section 3.7), with the names that the tagset gives to their features. */
function recompositions(auxiliary: string, participle: string, subordinator: string): string {
  return `% The longer rule must come first, or the shorter would take its words.
S1 [L1, 'EMS', '${auxiliary}'] S2 [L2, 'EMS', '${participle}'] S3 [L3, 'EMS', '${subordinator}']
  --> S1+S2+S3 [L1+L2+L3, 'EMS', 'aux_part_sub'].

S1 [L1, 'EMS', '${auxiliary}'] S2 [L2, 'EMS', '${participle}']
  --> S1+S2 [L1+L2, 'EMS', 'aux_part'].
`
}

export function exampleRules(resource: RuleLocation['resource'], { tags }: Tagset): string | undefined {
  const has = (tag: string): boolean => tags.some(({ name }) => name === tag)
  if (resource === 'mps') return has('VMP') ? recompositions('VAI', 'VMP', 'CS') : undefined
  return has('VMP') ? SPANISH : has('VBZ') ? ENGLISH : tags.some(({ upos }) => upos) ? UNIVERSAL : undefined
}
