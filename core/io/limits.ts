import { MOST_MARKS } from '../base/combining-marks'
import { MOST_TRACES, MOST_TREE_DEPTH, MOST_WORDS } from '../corpus/size'

/** Input limits, far above real use, so that a wrong or damaged file is refused quickly instead of freezing the page. */
export const LIMITS = {
  /** Bytes in a file that is read whole. A stream has no such limit. */
  fileBytes: 500_000_000,
  /** Bytes in a `.glosa` archive. Browsers read no more than 2 GiB at once. */
  archiveBytes: 2_000_000_000,
  /** Bytes in all the files of a zip, unless it is an archive. */
  unpackedBytes: 1_000_000_000,
  /** Text packs about tenfold. Past `freelyUnpackedBytes`, a zip may grow no more than this many times. */
  packingRatio: 200,
  freelyUnpackedBytes: 20_000_000,
  /** As `packingRatio`, for text that is held whole: an archive's resources, and a model's JSON. */
  wholeTextRatio: 30,
  /** Files in a zip or a folder. */
  files: 50_000,
  /** Characters in a line, or in a paragraph of plain text. */
  lineLength: 20_000_000,
  /** Empty lines one after another. */
  blankLines: 1_000_000,
  sentenceWords: MOST_WORDS,
  sentenceTraces: MOST_TRACES,
  treeDepth: MOST_TREE_DEPTH,
  columns: 1000,
  /** Reading stops after this many faults. */
  faults: 10_000,
} as const

export const TOO_MANY_WORDS = [
  `the sentence has more than ${LIMITS.sentenceWords} words; check that sentences are separated`,
  `la oración tiene más de ${LIMITS.sentenceWords} palabras; comprueba que las oraciones están separadas`,
] as const

export const TOO_MANY_TRACES = [
  `the tree has more than ${LIMITS.sentenceTraces} traces`,
  `el árbol tiene más de ${LIMITS.sentenceTraces} huellas`,
] as const

export const TOO_MANY_MARKS = {
  en: `a letter has more than ${MOST_MARKS} combining marks`,
  es: `una letra lleva más de ${MOST_MARKS} marcas diacríticas`,
}

export const LINE_TOO_LONG = {
  en: `the line is longer than ${LIMITS.lineLength} characters`,
  es: `la línea tiene más de ${LIMITS.lineLength} caracteres`,
}

export const TOO_LARGE = {
  en: `the file is larger than ${LIMITS.fileBytes / 1e6} MB; split it into parts`,
  es: `el archivo ocupa más de ${LIMITS.fileBytes / 1e6} MB; divídelo en partes`,
}

export const TOO_DEEP = [
  `the tree is nested more than ${LIMITS.treeDepth} deep`,
  `el árbol tiene más de ${LIMITS.treeDepth} niveles`,
] as const
