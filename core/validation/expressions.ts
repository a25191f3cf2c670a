// Fixed expressions, and words that were written in pieces (goeswith).
import type { Token } from '../corpus/sentence'
import type { Report } from './problem'
import type { Word } from './words'

function checkFixed(words: readonly Word[], head: Word, report: Report): void {
  const last = head.children.findLast(({ type }) => type === 'fixed')
  const gap = words
    .slice(head.index + 1, last?.index ?? 0)
    .find(({ type }) => type !== 'fixed' && type !== 'punct' && type !== 'goeswith')
  if (gap)
    report(
      'fixed-gap',
      head.index,
      `“${gap.form}” interrupts the fixed expression that starts here.`,
      `«${gap.form}» interrumpe la expresión fija que empieza aquí.`,
    )
}

function checkPieces(tokens: readonly Token[], head: Word, report: Report): void {
  const pieces = head.children.filter(({ type, index }) => type === 'goeswith' && index > head.index)
  pieces.forEach(({ index, upos, lemma, feats }, rank) => {
    if (index !== head.index + rank + 1)
      report(
        'goeswith-gap',
        index,
        'The pieces of a word joined by goeswith should be adjacent.',
        'Los trozos de una palabra unidos por goeswith deben ser contiguos.',
      )
    else if (!tokens[index - 1].after)
      report(
        'goeswith-space',
        index,
        'goeswith joins pieces that a space separates. Merge these instead.',
        'goeswith une trozos separados por un espacio. Estos deben fusionarse.',
      )
    if ((upos && upos !== 'X') || lemma || feats)
      report(
        'goeswith-columns',
        index,
        'A later piece of a word should be tagged X, with no lemma or features.',
        'Un trozo no inicial de una palabra debe llevar la etiqueta X, sin lema ni rasgos.',
      )
  })
  if (pieces.length > 0 && head.feats && !head.feats.split('|').includes('Typo=Yes'))
    report(
      'goeswith-typo',
      head.index,
      'The first piece of a word joined by goeswith should have Typo=Yes.',
      'El primer trozo de una palabra unida por goeswith debe llevar Typo=Yes.',
    )
}

export function checkExpressions(words: readonly Word[], tokens: readonly Token[], report: Report): void {
  for (const head of words) {
    checkFixed(words, head, report)
    checkPieces(tokens, head, report)
  }
}
