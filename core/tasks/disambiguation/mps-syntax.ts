// Reads MPS rules as Beltrán prints them (section 3.7):
//   S1 [L1, 'EMS', 'aux'] S2 [L2, 'EMS', 'v', 'MODOV', 'part'] --> S1+S2 [L1+L2, 'EMS', 'aux_part'].
import type { Fault } from '../../base/errors'
import type { MpsRule, ReadingPattern, Segment, Term } from './mps'
import { faultAt, type Lexeme, LexemeScanner, lexemesOf } from './scanner'

const LEXEME = /[%#].*|'(?:''|[^'])*'|-->|[\p{L}\p{N}_]+|\S/gu
const VARIABLE = /^\p{Lu}[\p{L}\p{N}_]*$/u

export const mpsLexemesOf = (text: string): Lexeme[] => lexemesOf(text, LEXEME, /^[%#]/)

function readAtom(scanner: LexemeScanner): string {
  if (!/^'.+'$/u.test(scanner.next.text))
    throw scanner.expected("a value in quotes, such as 'nom'", "un valor entre comillas, como 'nom'")
  return scanner.take().text.slice(1, -1).replaceAll("''", "'")
}

function readVariable(scanner: LexemeScanner): Lexeme {
  if (!VARIABLE.test(scanner.next.text)) throw scanner.expected('a variable such as S1', 'una variable como S1')
  return scanner.take()
}

/** `lemmas` holds the variables of the left side, which binds them. The right side may only use them. */
function readDescription(scanner: LexemeScanner, lemmas: Set<string>, isLeft: boolean): ReadingPattern {
  const lemma: Term[] = []
  do {
    if (scanner.next.text.startsWith("'")) lemma.push({ text: readAtom(scanner) })
    else {
      const piece = readVariable(scanner)
      if (isLeft) lemmas.add(piece.text)
      if (!lemmas.has(piece.text)) {
        throw faultAt(
          piece,
          `${piece.text} is not on the left of the arrow`,
          `${piece.text} no está a la izquierda de la flecha`,
        )
      }
      lemma.push({ variable: piece.text })
    }
  } while (!isLeft && scanner.accept('+'))
  const features: [string, string][] = []
  while (scanner.accept(',')) {
    const attribute = scanner.next
    const name = readAtom(scanner)
    if (!scanner.accept(','))
      throw faultAt(attribute, `the feature ${name} has no value`, `el rasgo ${name} no tiene valor`)
    features.push([name, readAtom(scanner)])
  }
  scanner.expect(']')
  return { lemma, features }
}

function readSide(
  scanner: LexemeScanner,
  lemmas: Set<string>,
  isLeft: boolean,
): { names: Lexeme[]; segments: Segment[] } {
  const names: Lexeme[] = []
  const segments: Segment[] = []
  do {
    const first = names.length
    do names.push(readVariable(scanner))
    while (!isLeft && scanner.accept('+'))
    const descriptions: ReadingPattern[] = []
    // On the right, a bare `S1` is context, and stays as it is.
    if (!scanner.accept('[')) {
      if (isLeft || names.length - first > 1) scanner.expect('[')
    } else {
      do descriptions.push(readDescription(scanner, lemmas, isLeft))
      while (scanner.accept('['))
    }
    segments.push({ length: names.length - first, descriptions })
  } while (VARIABLE.test(scanner.next.text))
  return { names, segments }
}

function readRule(scanner: LexemeScanner): MpsRule {
  const { line } = scanner.next
  const lemmas = new Set<string>()
  const left = readSide(scanner, lemmas, true)
  scanner.expect('-->')
  const right = readSide(scanner, lemmas, false)
  const [wanted, given] = [left, right].map(({ names }) => names.map(({ text }) => text).join(', '))
  if (wanted !== given) {
    const en = `the right of the arrow must have ${wanted}, once each and in that order`
    throw faultAt(right.names[0], en, `a la derecha de la flecha deben ir ${wanted}, una vez y en ese orden`)
  }
  scanner.expect('.')
  return { place: { resource: 'mps', line }, left: left.segments, right: right.segments }
}

/** A rule with a fault is left out. */
export function readMps(text: string): { rules: MpsRule[]; faults: Fault[] } {
  const scanner = new LexemeScanner(mpsLexemesOf(text))
  const rules: MpsRule[] = []
  const faults = scanner.readAll('.', () => rules.push(readRule(scanner)))
  return { rules, faults }
}
