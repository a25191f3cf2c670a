// Other tools' files, which would otherwise pass for prose or for columns.
import type { Bilingual } from '../../base/errors'
import { shareOf } from '../lines'

interface UnreadableKind {
  readonly name: Bilingual
  readonly advice: Bilingual
  matches(lines: readonly string[]): boolean
}

const kind = (en: string, es: string, advice: Bilingual, matches: UnreadableKind['matches']): UnreadableKind => ({
  name: { en, es },
  advice,
  matches,
})

const opensWith =
  (pattern: RegExp) =>
  (lines: readonly string[]): boolean =>
    pattern.test(lines.slice(0, 12).join('\n').trimStart())

const hasLines =
  (pattern: RegExp, share: number) =>
  (lines: readonly string[]): boolean =>
    shareOf(lines, (line) => pattern.test(line)) > share

const hasRoot = (name: string): UnreadableKind['matches'] =>
  opensWith(new RegExp(`^(?:<[?!][^>]*>\\s*)*<(?:${name})[\\s>]`, 'i'))

const AS_TEXT = { en: 'save its text as plain text', es: 'guarda su texto como texto sin formato' }
const AS_TIER = {
  en: 'export the tier with the transcription as plain text',
  es: 'exporta la línea de la transcripción como texto sin formato',
}
const AS_CONLLU = { en: 'export it as CoNLL-U or CSV', es: 'expórtalo como CoNLL-U o CSV' }
const AS_TREES = { en: 'convert it to Penn brackets', es: 'conviértelo a paréntesis de Penn' }
const AS_BRAT = {
  en: 'import the .txt file beside it, or convert both to CoNLL columns',
  es: 'importa el archivo .txt que lo acompaña o convierte ambos a columnas CoNLL',
}

/** These are told by marks of their own, whatever format they resemble. */
const MARKED: readonly UnreadableKind[] = [
  kind('a NEGRA export file', 'un archivo de exportación de NEGRA', AS_TREES, (lines) =>
    lines.some((line) => /^#(?:BOS \d|BOT (?:ORIGIN|EDITOR|WORDTAG)\b)/.test(line)),
  ),
  kind(
    'a brat annotation file',
    'un archivo de anotaciones de brat',
    AS_BRAT,
    hasLines(/^(?:T\d+\t\S+ \d+ \d|[RE]\d+\t\S+ ?\S*:[TE]\d|[AMN#]\d+\t\S+ (?:\S+ )?[TER]\d)/, 0.6),
  ),
  kind('a Praat TextGrid', 'un TextGrid de Praat', AS_TIER, opensWith(/^(?:File type = "ooTextFile|"Praat chrono)/)),
  kind('an ELAN file', 'un archivo de ELAN', AS_TIER, hasRoot('ANNOTATION_DOCUMENT')),
  kind('an EXMARaLDA file', 'un archivo de EXMARaLDA', AS_TIER, hasRoot('(?:basic|segmented)-transcription')),
  kind('a Transcriber file', 'un archivo de Transcriber', AS_TIER, hasRoot('Trans')),
  kind('a CHAT transcript', 'una transcripción CHAT', AS_TIER, opensWith(/^@(?:UTF8|Begin)\s*$/m)),
  kind('a FLEx text', 'un texto de FLEx', AS_TEXT, opensWith(/^<[^]*<interlinear-text[\s>]/)),
  kind('an HTML page', 'una página HTML', AS_TEXT, opensWith(/^(?:<[?!][^>]*>\s*)*<(?:!doctype html|html[\s>])/i)),
  kind('a LaTeX file', 'un archivo de LaTeX', AS_TEXT, opensWith(/^\\documentclass\b/m)),
  kind(
    'a subtitle file',
    'un archivo de subtítulos',
    AS_TEXT,
    opensWith(/^(?:WEBVTT\b|\[Script Info\]|(?:\d+:)?\d\d:\d\d[.,]\d+ *(?:-->|,\d+:\d\d:))/m),
  ),
  kind(
    'WebAnno TSV older than version 3',
    'un TSV de WebAnno anterior a la versión 3',
    AS_CONLLU,
    opensWith(/^#FORMAT=WebAnno/),
  ),
  kind(
    'Constraint Grammar output',
    'la salida de una gramática de restricciones',
    AS_CONLLU,
    hasLines(/^"<.+>"/, 0.15),
  ),
  kind('Apertium output', 'la salida de Apertium', AS_CONLLU, hasLines(/\^[^^$/]+\/[^^$<]+<[^^$]+>\$/, 0.5)),
]

function isFullOfMarkup(lines: readonly string[]): boolean {
  const text = lines.join('\n')
  // Transcripts have marks such as <laughs>, which never close.
  if (!/<\/[A-Za-z][\w:.-]*>|"\s*\/>/.test(text)) return false
  const tags = text.match(/<\/?[A-Za-z][\w:.-]*(?:\s[^<>]*)?\/?>/g) ?? []
  const enclosed = /^\s*</.test(text) && />\s*$/.test(lines.at(-1) ?? '')
  const closed = tags.filter((tag) => tag[1] === '/').length
  const isDense = tags.join('').length > text.length / 5
  return text.startsWith('<?xml') || enclosed || (closed > 1 && isDense)
}

/** These are told only by being unlike prose. */
const UNLIKE_PROSE: readonly UnreadableKind[] = [
  kind('XML or HTML markup', 'marcado XML o HTML', AS_TEXT, isFullOfMarkup),
  kind('a file with backslash markers', 'un archivo con marcadores de barra inversa', AS_CONLLU, (lines) =>
    lines.length > 1 ? hasLines(/^\\[a-z_]\w*(?:[ \t]|$)/, 0.6)(lines) : false,
  ),
  kind('a JSON file', 'un archivo JSON', AS_CONLLU, opensWith(/^(?:\[\s*)*\{\s*"[^"\n]*"\s*:|^\[\s*\[\s*[["]/)),
]

/** Why a file with these filled lines is not read, if it is another tool's. `asProse`: no format recognised it. */
export function refusalOf(lines: readonly string[], asProse: boolean): Bilingual | undefined {
  const found = [...MARKED, ...(asProse ? UNLIKE_PROSE : [])].find(({ matches }) => matches(lines))
  if (!found) return
  const { name, advice } = found
  return {
    en: `this looks like ${name.en}, which Glosa cannot read; ${advice.en}, or name a format to read it as it is`,
    es: `parece ${name.es}, que Glosa no puede leer; ${advice.es}, o indica un formato para leerlo tal cual`,
  }
}
