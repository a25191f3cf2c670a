/** The five spelling rules of English in the lectures of Gómez Hidalgo, with a few words to try them on. */
export const ENGLISH_SPELLING = `! y:i is a lexical letter and its spelling. 0 is no letter.
! + joins morphemes, and # is the edge of the word.
! ' goes before a stressed last syllable.

Alphabet
  +:0 ':0 ;

Sets
  Vowel = a e i o u ;
  Doubled = b d g l m n p r t ;
  Consonant = Doubled c f h j k q s v w x z ;

Rules
  "consonant doubling"    ! beg+ing is begging
  +:X <=> [# | ':] [Consonant | y | q u]* Vowel X _ [e d | i n g] ;
    where X in Doubled ;

  "e deletion"            ! make+ing is making
  e:0 <=> [Consonant | u | y] _ +: i n g ;
          _ +: e d ;

  "e insertion"           ! watch+s is watches
  +:e <=> [s | z | x | c h | s h | y:i] _ s # ;

  "y replacement"         ! try+s is tries, try+ed is tried
  y:i <=> Consonant _ +: [s # | e d] ;

  "k insertion"           ! panic+ed is panicked
  +:k <=> Vowel c _ [e d | i n g] ;

Lexicon
@noun -0
  +@    N/sg   NN
  +s    N/pl   NNS .
@singular -0
  +@    N/sg   NN .
@plural -0
  +@    N/pl   NNS .
@present -0
  +@    V/base       VB
  +@    V/pres       VBP
  +s    V/pres/3sg   VBZ
  +ing  V/pres_part  VBG .
@past -0
  +@    V/past       VBD
  +@    V/past_part  VBN .
@verb -0
  &present
  +ed   V/past       VBD
  +ed   V/past_part  VBN .

beg @verb .
stop @verb .
visit @verb .
prefer pre'fer @verb .
merge @verb .
agree @verb .
watch @verb .
try @verb .
play @verb .
panic @verb .
make @present .
make made @past .
catch @present .
catch caught @past .
cat @noun .
fox @noun .
city @noun .
mouse @singular .
mouse mice @plural .
`
