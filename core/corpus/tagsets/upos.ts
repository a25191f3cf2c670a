import type { Tagset } from '../tagset'
import { PENN } from './penn'
import { defineTags } from './rows'

/** The universal tags of Universal Dependencies, with the English chunks and phrases. */
export const UPOS: Tagset = {
  ...PENN,
  name: 'UPOS',
  tags: defineTags(
    ['en', 'es'],
    [
      ['NOUN', 'NOUN', 'noun', 'nombre común', 'owl|búho'],
      ['PROPN', 'PROPN', 'proper noun', 'nombre propio', 'Wales|Gales'],
      ['VERB', 'VERB', 'verb', 'verbo', 'fly|volar'],
      ['AUX', 'AUX', 'auxiliary or copula', 'auxiliar o cópula', 'has, is|ha', 'closed'],
      ['ADJ', 'ADJ', 'adjective', 'adjetivo', 'quiet|tranquilo'],
      ['ADV', 'ADV', 'adverb', 'adverbio', 'soon|pronto'],
      ['PRON', 'PRON', 'pronoun', 'pronombre', 'she|ella', 'closed'],
      ['DET', 'DET', 'determiner', 'determinante', 'the|el', 'closed'],
      ['ADP', 'ADP', 'preposition or postposition', 'preposición o posposición', 'in|en', 'closed'],
      ['NUM', 'NUM', 'number', 'número', 'three, 42'],
      ['CCONJ', 'CCONJ', 'coordinating conjunction', 'conjunción coordinante', 'and|y', 'closed'],
      ['SCONJ', 'SCONJ', 'subordinating conjunction', 'conjunción subordinante', 'if|si', 'closed'],
      ['PART', 'PART', 'particle', 'partícula', "not, 's", 'closed'],
      ['INTJ', 'INTJ', 'interjection', 'interjección', 'oh|ay'],
      ['PUNCT', 'PUNCT', 'punctuation', 'puntuación', '', 'closed'],
      ['SYM', 'SYM', 'symbol', 'símbolo', '$, %'],
      ['X', 'X', 'other or foreign word', 'otra palabra o extranjerismo', ''],
    ],
  ),
}
