/** A suffix edit from a form to its lemma. Forms that inflect alike share a rule, so rules carry over to new words. */
export interface LemmaRule {
  /** Whether the form is put in lower case first. */
  readonly lowers: boolean
  readonly cut: string
  readonly add: string
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++
  // Never between the halves of a surrogate pair.
  return length > 0 && (a.charCodeAt(length - 1) & 0xfc00) === 0xd800 ? length - 1 : length
}

export function ruleBetween(form: string, lemma: string): LemmaRule {
  const lower = form.toLowerCase()
  const lowers = commonPrefixLength(lower, lemma) >= commonPrefixLength(form, lemma)
  const from = lowers ? lower : form
  const kept = commonPrefixLength(from, lemma)
  return { lowers, cut: from.slice(kept), add: lemma.slice(kept) }
}

/** The lemma, or nothing if the form lacks the rule's ending. */
export function applyRule({ lowers, cut, add }: LemmaRule, form: string): string | undefined {
  const from = lowers ? form.toLowerCase() : form
  return from.endsWith(cut) ? from.slice(0, from.length - cut.length) + add : undefined
}
