// The multiword tokens of Spanish in Universal Dependencies: del, al, and verbs with pronouns attached.
import type { Multiword, Token } from '../../corpus/sentence'
import type { TokenisedSentence } from './conventions'

const PRONOUNS = '(me|te|se|nos|os)?(me|te|se|nos|os|l[aeo]s?)'
const INFINITIVE_OR_GERUND = new RegExp(`^(\\p{L}*?(?:[aeiáéí]r|(?:[aá]|[iy][eé])ndo))${PRONOUNS}$`, 'iu')
/** An imperative shows by the accent that its pronouns give it. One pronoun must be unlike the ending of a noun. */
const IMPERATIVE =
  /^(\p{L}*[áéíóú]\p{L}*?[aeiou]?n?)(?:(me|te|se|nos)(l[aeo]s?)|(?<=[áéíóú]\p{L}*[^aeiou]\p{L}*[ae]n?)(me|te|se|nos|l[aeo]s?))$/iu
const SHORT_IMPERATIVE = /^(d[aei]|haz|pon|ten)(me|nos|l[aeo]s?|(?<=haz|pon)te)$/iu
/** Words that only end like a verb and a pronoun. */
const OTHER_WORDS = new RegExp(
  `^(?:(?:a|com|re|im|de|contra)?parte|arte|marte|descarte|baluarte|estandarte|.*(?:[ui]erte|ierne?os|ternos|dernos|firme|uerme)|` +
    `inerte|inerme|inserte|alerte|oferte|(?:des|al|gend)?arme|(?:ch|p)arlas?|charles|perlas?|mirlos?|merlos?|carl[ao]s?|pernos|yernos|cuernos|` +
    `disperse|converse|.*mente|.*(?:ámos|éramos|íamos)|óvalos?|.*[éá]talos?|.*ándalos?|.*céfal[ao]s?|búfal[ao]s?|sándalo|cábalas?|` +
    `.*érfanos|órganos|.*ópanos|.*ímpanos|plátanos|sótanos|rábanos|océanos|.*[óí]genos|fenómenos|ángeles|apóstoles|cárceles|dátiles|` +
    `.*(?:ícola|ódeles)s?|.*érprete|.*[áé]sense|álamos|dalas?|dela|delos?)$`,
  'iu',
)
const PLAIN: Readonly<Record<string, string>> = { á: 'a', é: 'e', í: 'i', ó: 'o', ú: 'u' }

function partsOf(form: string, isFirst: boolean): string[] | undefined {
  if (/^del$/i.test(form)) return [form.slice(0, 2), form.slice(1)]
  if (/^al$/i.test(form)) return [form[0], form[1] === 'L' ? 'EL' : 'el']
  if (form.length > 30 || !/(?:[mts]e|os|l[aeo]s?)$/i.test(form) || OTHER_WORDS.test(form)) return undefined
  // A capital inside the sentence marks a name.
  if (!isFirst && /^\p{Lu}\p{Ll}/u.test(form)) return undefined
  const match = INFINITIVE_OR_GERUND.exec(form) ?? SHORT_IMPERATIVE.exec(form) ?? IMPERATIVE.exec(form)
  if (!match) return undefined
  const [verb, ...pronouns] = match.slice(1).filter(Boolean)
  // The accent of oír and reír is their own.
  return [/[aeo]ír$/.test(verb) ? verb : verb.replace(/[áéíóú]/, (vowel) => PLAIN[vowel]), ...pronouns]
}

export function withContractionsSplit(written: Token[]): TokenisedSentence {
  const tokens: Token[] = []
  const multiwords: Multiword[] = []
  for (const [index, token] of written.entries()) {
    const isFirst = index === 0 || /^[¿¡:—–"«“-]$/.test(written[index - 1].form)
    const parts = token.surface ? undefined : partsOf(token.form, isFirst)
    if (!parts) {
      tokens.push(token)
      continue
    }
    multiwords.push({ start: tokens.length, end: tokens.length + parts.length, form: token.form })
    for (const [at, form] of parts.entries()) tokens.push({ form, after: at === parts.length - 1 ? token.after : '' })
  }
  return multiwords.length > 0 ? { tokens, multiwords } : { tokens }
}
