// The grammars that come with Glosa.

export const ENGLISH_GRAMMAR = `// English chunks in the style of CoNLL-2000, on Penn tags.
Noun = NN | NNS | NNP | NNPS
Adjective = JJ | JJR | JJS
Determiner = DT | PRP$ | WP$
Verb = VB | VBD | VBG | VBN | VBP | VBZ
Head = Noun | CD | Amount
Degree = "very" | "too" | "so" | "relatively" | "highly" | RBR | RBS
Modifier = Head | Adjective | Degree Adjective | Head HYPH | Adjective HYPH
// After a determiner, participles and adverbs are safe to take in.
Inner = Modifier | VBN | VBG | RB | RBR | RBS | \`\` | Adjective (CC | ,) Adjective
Day = "yesterday" | "today" | "tomorrow" | "monday" | "tuesday" | "wednesday" | "thursday" | "friday"
Roughly = "about" | "around" | "nearly" | "almost" | "only" | "roughly" | "just" | "approximately"
  | ("more" | "less" | "fewer") "than" | "at" "least" | "as" ("much" | "many") "as" | "up" "to"

Level 1 // amounts, and days that stand apart from the noun before them
Amount -> Roughly? (($ | #) CD+ | CD+)
NP -> Noun { Day | ("last" | "next") ("year" | "month" | "week") }

Level 2 // noun phrases
NP -> (PDT? Determiner | POS) Inner* (Head | Adjective)
NP -> (PDT? Determiner | POS)? Modifier* NNP+ ("&" | "and") NNP+ Noun*
NP -> (PDT? Determiner | POS)? Modifier* NN CC NN Noun+
NP -> (Adjective CC Adjective)? Modifier* Head
NP -> IN { VBN Modifier* Noun }
NP -> PRP | EX | WP | WDT | DT
NP -> { "many" | "much" | "most"/JJS | "more"/JJR } IN

Level 3 // verb groups
VP -> (MD RB*)? Verb (RB* Verb | TO RB? VB)*
VP -> TO RB? VB (RB* Verb | TO RB? VB)*
VP -> MD

Level 4 // the rest
SBAR -> "that"/IN | "if" | "because" | "while" | "although" | "though" | "whether" | "unless"
PP -> IN | TO | "because" "of" | "such" "as" | "rather" "than"
ADJP -> (RB | RBR | RBS)? Adjective (CC Adjective)?
ADVP -> (RB | RBR)+ | WRB
PRT -> RP
`

export const SPANISH_GRAMMAR = `// Sintagmas del español, con las etiquetas cortas de EAGLES.
Determinante = DA | DI | DD | DP | DN | DT | DE
Nombre = NC | NP | W | ZM | ZP | ZU | N
Pronombre = PP | PI | PD | PX | PN | PT | PE
Grado = "muy" | "más" | "menos" | "tan" | "bastante" | "poco" | "demasiado"
Adjetivo = Grado? (AQ | AO)
Verbo = VM | VA | VS
Participio = VMP | VSP | VAP
Infinitivo = VMN | VAN | VSN
Auxiliar = "puede" | "pueden" | "podrá" | "podrán" | "podría" | "podrían" | "pueda" | "puedan" | "podía"
  | "pudo" | "debe" | "deben" | "debería" | "deberá" | "deberán" | "suele" | "suelen"
  | ("va" | "van" | "iba" | "vamos" | "vuelve" | "volvió" | "empezó" | "comenzó") "a"
  | ("tiene" | "tienen" | "tendrá" | "tuvo" | "hay") "que"

Nivel 1 // grupos verbales
SV -> P0? (VA+ Participio+ | VS Participio | Verbo) (VMG | VSG)?
SV -> P0? Auxiliar Infinitivo Participio*

Nivel 2 // sintagmas nominales
SN -> Determinante* Z? Adjetivo* Nombre (Adjetivo+ (CC Adjetivo)?)?
SN -> Determinante+ (Z | Adjetivo+ | PN | PI | PX)
SN -> Pronombre | PR | Z | DA

Nivel 3 // el resto
SP -> SP
SADJ -> RG? Adjetivo (CC Adjetivo)?
SADV -> Grado? RG | RN
SUB -> CS
INTJ -> I
`

/** Table 6.7 of Pla (2000). */
export const THESIS_GRAMMAR = `// Tabla 6.7 de Pla (2000), con las etiquetas PAROLE.
Nivel 1 // núcleos nominales y verbales
NSN -> (NC | NP)+
NSV -> (VM | VA VMP)

Nivel 2 // sintagmas nominales
SN -> TD? AQ* NSN AQ*

Nivel 3 // sintagmas preposicionales
SPR -> SP SN

Nivel 4 // sintagmas verbales
SV -> NSV (SN | SPR)*
`
