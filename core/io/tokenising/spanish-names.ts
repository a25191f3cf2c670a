// Finds multiword proper names in Spanish by their capitals.
import type { Token } from '../../corpus/sentence'
import { wordSet } from './conventions'
import { isOpeningVerb } from './spanish-verbs'

/** Common words that open a sentence, where a capital does not make them part of a name. */
export const OPENERS = wordSet(`el la los las lo un una unos unas este esta estos estas ese esa esos esas aquel aquella
  esto eso su sus mi mis tu nuestro nuestra otro otra otros otras todo toda todos todas cada algunos algunas muchos
  nadie nada alguien algo ningún ninguna
  a al ante bajo con contra de del desde durante en entre hacia hasta mediante para por según sin sobre tras
  y e o ni pero aunque porque pues si que como cuando donde mientras qué cómo cuándo dónde quién
  no sí ya hoy ayer anoche mañana ahora antes después luego entonces aquí allí así además también tampoco sólo solo
  incluso quizá quizás siempre nunca aún tanto más bien asimismo hola adiós gracias
  yo tú él ella ellos ellas nosotros usted se me te le les nos es era fue son está hay ha han había dice dijo tiene`)
/** Nouns that start a name with "de" even as the first word of a sentence: Universidad de Valencia. */
const NAME_HEAD_NOUNS =
  wordSet(`academia agencia alianza archivo área asamblea asociación audiencia avenida ayuntamiento banco
  biblioteca bolsa cabo caja cámara campeonato casa castilla catedral centro ciudad club código colegio comisión comité
  comunidad conferencia confederación congreso consejería consejo convención coordinadora copa corte cuerpo cumbre
  declaración delegación departamento día diputación dirección escuela estatuto facultad federación feria festival
  fondo foro frente fuerzas fundación golfo grupo guerra hospital instituto isla jefatura junta juzgado ley liga mar
  mesa ministerio movimiento mundial museo oficina orden organización pacto palacio parque partido plan plaza premio
  programa protocolo puerta puerto real red república sala secretaría servicio sierra sindicato sistema sociedad teatro
  torneo tour tratado tribunal unidad unión universidad valle`)
const PARTICLES = wordSet('van von der da do dos di du bin ben i')
const ARTICLES = wordSet('la las los')
const LONGEST_NAME = 12
const ENDS_LINE = /[\n\r\t\u0085\u2028]/

function isCapitalised(token: Token | undefined): boolean {
  if (!token) return false
  const code = token.form.charCodeAt(0)
  return code < 0x80 ? code >= 0x41 && code <= 0x5a : /^\p{Lu}/u.test(token.form)
}

/** The number of words in the name that starts at `start`, or 0. */
export function nameLength(tokens: readonly Token[], start: number): number {
  if (!isCapitalised(tokens[start])) return 0
  const first = tokens[start].form.toLowerCase()
  const isSentenceInitial =
    start === 0 || ENDS_LINE.test(tokens[start - 1].after) || /^(?:[¿¡:.—–-]|["«“])$/.test(tokens[start - 1].form)
  const second = tokens[start + 1]?.form.toLowerCase() ?? ''
  if (isSentenceInitial && (OPENERS.has(first) || (!NAME_HEAD_NOUNS.has(first) && isOpeningVerb(first, second))))
    return 0
  let end = start + 1
  while (end - start < LONGEST_NAME && tokens[end - 1].after) {
    const link = linkLength(tokens, end, NAME_HEAD_NOUNS.has(first) || end > start + 1 || !isSentenceInitial)
    // Any line may start with a capital, so only a linking word carries a name over a line end.
    if (!isCapitalised(tokens[end + link]) || (link === 0 && ENDS_LINE.test(tokens[end - 1].after))) break
    end += link + 1
  }
  // A heading in capitals is not a name.
  const allCapitals = tokens.slice(start, end).every(({ form }) => !/[\p{Ll}.]/u.test(form))
  return allCapitals ? 0 : end - start
}

function linkLength(tokens: readonly Token[], at: number, takesDe: boolean): number {
  const word = tokens[at]?.form
  if (PARTICLES.has(word)) return PARTICLES.has(tokens[at + 1]?.form) ? 2 : 1
  if (!takesDe || (word !== 'de' && word !== 'del')) return 0
  return word === 'de' && ARTICLES.has(tokens[at + 1]?.form) ? 2 : 1
}
