// What the guidelines of Universal Dependencies 2 say of each relation (universaldependencies.org/u/dep).
import { UNIVERSAL_RELATIONS, UNIVERSAL_TAGS } from './conventions'
import type { Report } from './problem'
import { featureOf, headOf, ROOT, setOf, type Word } from './words'

const allTagsBut = (tags: string): ReadonlySet<string> =>
  new Set([...UNIVERSAL_TAGS].filter((tag) => !setOf(tags).has(tag)))

/** The parts of speech that may bear each relation. */
const TAGS = new Map([
  ['det', setOf('DET PRON')],
  ['nummod', setOf('NUM NOUN SYM')],
  ['advmod', setOf('ADV ADJ CCONJ DET PART SYM')],
  ['expl', setOf('PRON DET PART')],
  ['aux', setOf('AUX')],
  ['cop', setOf('AUX PRON DET SYM')],
  ['case', allTagsBut('PROPN ADJ PRON DET NUM AUX')],
  ['mark', allTagsBut('NOUN PROPN ADJ PRON DET NUM AUX INTJ')],
  ['cc', allTagsBut('NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ')],
  ['punct', setOf('PUNCT')],
])

const ANY_WORD_TAKES = 'goeswith reparandum conj punct'
/** Function words have no dependents but these. */
const CHILDREN = new Map([
  ['case', setOf(`${ANY_WORD_TAKES} fixed cc advmod obl`)],
  ['mark', setOf(`${ANY_WORD_TAKES} fixed cc advmod obl`)],
  ['aux', setOf(`${ANY_WORD_TAKES} fixed cc`)],
  ['cop', setOf(`${ANY_WORD_TAKES} fixed cc`)],
  ['det', setOf(`${ANY_WORD_TAKES} fixed cc advmod obl det case clf flat compound discourse parataxis`)],
  ['cc', setOf(`${ANY_WORD_TAKES} fixed`)],
  ['fixed', setOf(ANY_WORD_TAKES)],
  ['goeswith', setOf('')],
  ['punct', setOf('punct')],
])
const TAKE_NEGATION = setOf('case mark aux cop det cc')
/** A possessive determiner stands for a noun, and may be modified like a noun. */
const POSSESSIVE_CHILDREN = setOf('appos acl nmod')
const HEAD_FIRST = setOf('conj fixed flat appos goeswith')
const SUBJECTS = setOf('nsubj csubj')
const HEADS_OF_ORPHANS = setOf('conj parataxis root csubj ccomp advcl acl reparandum')

function checkName({ index, relation, type, head }: Word, report: Report): void {
  if (!UNIVERSAL_RELATIONS.has(type))
    report('unknown-relation', index, `${type} is not a relation of UD.`, `${type} no es una relación de UD.`)
  else if (!/^[a-z]+(?::[a-z]+)?$/.test(relation))
    report(
      'relation-form',
      index,
      `${relation} should have at most one subtype, in the letters a to z.`,
      `${relation} debe tener como mucho un subtipo, con letras de la a a la z.`,
    )
  if (head === ROOT && type !== 'root')
    report(
      'root-relation',
      index,
      `The root should have the relation root, not ${relation}.`,
      `La raíz debe llevar la relación root, no ${relation}.`,
    )
  if (head !== ROOT && type === 'root')
    report(
      'root-relation',
      index,
      'Only the root may have the relation root.',
      'Solo la raíz puede llevar la relación root.',
    )
}

function checkTag(word: Word, report: Report): void {
  const { index, type, upos, children } = word
  if (upos === 'PUNCT' && type !== 'punct' && type !== 'root')
    return report(
      'punctuation-relation',
      index,
      `Punctuation should be attached as punct, not ${type}.`,
      `La puntuación debe depender como punct, no como ${type}.`,
    )
  // A fixed expression or a word in pieces may act as another part of speech than its first word, which ExtPos gives.
  const external = featureOf(word, 'ExtPos')
  if (!external && children.some((child) => child.type === 'fixed' || child.type === 'goeswith')) return
  const [tag, allowed] = [external ?? upos, TAGS.get(type)]
  if (!allowed || !UNIVERSAL_TAGS.has(tag) || allowed.has(tag)) return
  const usual = allowed.size < UNIVERSAL_TAGS.size / 2 ? [...allowed].join(', ') : ''
  report(
    'tag-and-relation',
    index,
    `A word attached as ${type} should not be ${tag}.${usual && ` It may be ${usual}.`}`,
    `Una palabra que depende como ${type} no debe ser ${tag}.${usual && ` Puede ser ${usual}.`}`,
  )
}

function mayDependOn(head: Word, word: Word): boolean {
  if (CHILDREN.get(head.type)?.has(word.type) ?? true) return true
  if (head.type === 'det' && featureOf(head, 'Poss') === 'Yes' && POSSESSIVE_CHILDREN.has(word.type)) return true
  return TAKE_NEGATION.has(head.type) && word.type === 'advmod' && featureOf(word, 'Polarity') === 'Neg'
}

function checkHead(word: Word, head: Word, report: Report): void {
  const { index, type } = word
  if (HEAD_FIRST.has(type) && head.index > index)
    report(
      'direction',
      index,
      `${type} goes from left to right, but the head “${head.form}” comes after this word.`,
      `${type} va de izquierda a derecha, pero el núcleo «${head.form}» está después de esta palabra.`,
    )
  if (!mayDependOn(head, word))
    report(
      'function-word-child',
      index,
      `“${head.form}” is attached as ${head.type}, so it should have no ${type} dependent.`,
      `«${head.form}» depende como ${head.type}, así que no debe tener un dependiente ${type}.`,
    )
  if (type === 'orphan' && head.type && !HEADS_OF_ORPHANS.has(head.type))
    report(
      'orphan-head',
      index,
      `An orphan depends on the head of a clause, but “${head.form}” is ${head.type}.`,
      `Un orphan depende del núcleo de una cláusula, pero «${head.form}» es ${head.type}.`,
    )
}

function checkArguments({ form, children }: Word, report: Report): void {
  const subjects = children.filter(({ type, relation }) => SUBJECTS.has(type) && !relation.endsWith(':outer'))
  for (const { index } of subjects.slice(1))
    report(
      'several-subjects',
      index,
      `“${form}” already has a subject, “${subjects[0].form}”. The subject of an outer clause is marked :outer.`,
      `«${form}» ya tiene sujeto, «${subjects[0].form}». El sujeto de una cláusula externa se marca con :outer.`,
    )
  const objects = children.filter(({ type }) => type === 'obj')
  for (const { index } of objects.slice(1))
    report(
      'several-objects',
      index,
      `“${form}” already has a direct object, “${objects[0].form}”.`,
      `«${form}» ya tiene objeto directo, «${objects[0].form}».`,
    )
}

export function checkRelations(words: readonly Word[], report: Report): void {
  for (const word of words) {
    checkArguments(word, report)
    if (!word.relation) continue
    checkName(word, report)
    checkTag(word, report)
    const head = headOf(words, word)
    if (head) checkHead(word, head, report)
  }
}
