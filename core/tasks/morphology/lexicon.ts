import * as v from 'valibot'
import { arrayOf, type ModelData } from '../../ml/method'
import { applyRule, type LemmaRule, ruleBetween } from './lemma-rule'

/** One way in which a form has been annotated. */
export interface Entry {
  readonly form: string
  readonly tag: string
  /** Empty where the corpus gave none. */
  readonly fullTag: string
  readonly rule: LemmaRule | undefined
  /** The number of passages that contain the entry. Words come in bursts, so this says more than token frequency. */
  count: number
  /** Whether a person typed it in the workbench. */
  corrected: boolean
  /** All the entries of its form, itself included. */
  readonly homographs: Entry[]
  /** A cache that `lemmaOf` fills by applying the rule. Read the lemma through `lemmaOf`. */
  lemma: string | undefined
}

export function lemmaOf(entry: Entry): string {
  return (entry.lemma ??= (entry.rule && applyRule(entry.rule, entry.form)) ?? '')
}

/** Orders forms from their last letter backwards, as a rhyming dictionary does. */
export function compareEndings(a: string, b: string): number {
  for (let i = a.length - 1, j = b.length - 1; i >= 0 && j >= 0; i--, j--) {
    const difference = a.charCodeAt(i) - b.charCodeAt(j)
    if (difference) return difference
  }
  return a.length - b.length
}

/** All that the lexicon holds for one short tag. */
export class TagEntries {
  readonly fullTags: string[] = []
  readonly rules = new Set<LemmaRule>()
  readonly entries: Entry[] = []
  isSorted = true
  /** Forms whose lemma drops their capital (common nouns), minus forms whose lemma keeps it (names). */
  caseBalance = 0

  constructor(readonly tag: string) {}

  /** The entries in the order of `compareEndings`. */
  sortedBySuffix(): readonly Entry[] {
    if (!this.isSorted) this.entries.sort((a, b) => compareEndings(a.form, b.form))
    this.isSorted = true
    return this.entries
  }
}

const Saved = v.object({
  /** Each tag with its full tags and its number of entries. */
  classes: v.array(v.tuple([v.string(), v.array(v.string()), v.number()])),
  rules: v.array(v.tuple([v.boolean(), v.string(), v.string()])),
  forms: v.string(),
})
const NONE: readonly Entry[] = []
const LONGEST_FORM = 255
const MAX_SAVED_COUNT = 0x7fff

/** The forms of a corpus with their tags and lemmas. */
export class MorphologicalLexicon {
  readonly classes = new Map<string, TagEntries>()
  hasLemmasOrFullTags = false
  private readonly byForm = new Map<string, Entry[]>()
  private readonly rules = new Map<string, LemmaRule>()
  private byLemma?: Map<string, Entry[]>

  /** The entries of exactly this form. */
  entriesOf(form: string): readonly Entry[] {
    return this.byForm.get(form) ?? NONE
  }

  /** The entries that have this lemma. The index is built on first use. */
  inflectionsOf(lemma: string): readonly Entry[] {
    if (!this.byLemma) {
      this.byLemma = new Map()
      for (const { entries } of this.classes.values()) for (const entry of entries) this.indexLemma(entry)
    }
    return this.byLemma.get(lemma) ?? NONE
  }

  /** The entry for this annotation, which is added with a count of 0 if it is new. An empty string means unknown. */
  enter(form: string, tag: string, fullTag: string, lemma: string): Entry | undefined {
    if (form.length > LONGEST_FORM) return undefined
    for (const old of this.entriesOf(form)) {
      if (old.tag === tag && old.fullTag === fullTag && lemmaOf(old) === lemma) return old
    }
    const rule = lemma ? this.intern(ruleBetween(form, lemma)) : undefined
    const entry = { form, tag, fullTag, rule, count: 0, corrected: false, homographs: this.homographsOf(form), lemma }
    const wordClass = this.classOf(tag)
    if (fullTag && !wordClass.fullTags.includes(fullTag)) wordClass.fullTags.push(fullTag)
    wordClass.isSorted = false
    this.insert(wordClass, entry)
    return entry
  }

  save(): ModelData {
    const entries = [...this.classes.values()].flatMap((wordClass) => wordClass.sortedBySuffix())
    const ruleNumbers = new Map([...this.rules.values()].map((rule, index) => [rule, index + 1]))
    const json: v.InferOutput<typeof Saved> = {
      classes: [...this.classes].map(([tag, { fullTags, entries }]) => [tag, fullTags, entries.length]),
      rules: [...this.rules.values()].map(({ lowers, cut, add }) => [lowers, cut, add]),
      forms: entries.map(({ form }) => form).join(''),
    }
    const arrays = {
      lengths: Uint8Array.from(entries, ({ form }) => form.length),
      fullTags: Uint32Array.from(entries, ({ tag, fullTag }) => this.classOf(tag).fullTags.indexOf(fullTag) + 1),
      rules: Uint32Array.from(entries, ({ rule }) => (rule && ruleNumbers.get(rule)) ?? 0),
      counts: Uint16Array.from(
        entries,
        ({ count, corrected }) => 2 * Math.min(count, MAX_SAVED_COUNT) + Number(corrected),
      ),
    }
    return { json, arrays }
  }

  /** Validates the data now, and returns a function that unpacks it, so that an unused lexicon is never built. */
  static check(data: ModelData): () => MorphologicalLexicon {
    const saved = v.parse(Saved, data.json)
    const size = saved.classes.reduce((sum, [, , count]) => sum + count, 0)
    const lengths = arrayOf(data, 'lengths', Uint8Array, size)
    const fullTags = arrayOf(data, 'fullTags', Uint32Array, size)
    const ruleNumbers = arrayOf(data, 'rules', Uint32Array, size)
    const counts = arrayOf(data, 'counts', Uint16Array, size)
    let letters = 0
    for (let index = 0; index < size; index++) letters += lengths[index]
    if (letters !== saved.forms.length) throw Error('bad forms')
    return () => {
      const lexicon = new MorphologicalLexicon()
      const rules = [undefined, ...saved.rules.map(([lowers, cut, add]) => lexicon.intern({ lowers, cut, add }))]
      let [index, at] = [0, 0]
      for (const [tag, names, count] of saved.classes) {
        const wordClass = lexicon.classOf(tag)
        wordClass.fullTags.push(...names)
        for (const end = Math.min(index + count, size); index < end; index++) {
          const form = saved.forms.slice(at, (at += lengths[index]))
          lexicon.insert(wordClass, {
            form,
            tag,
            fullTag: fullTags[index] ? (names[fullTags[index] - 1] ?? '') : '',
            rule: rules[ruleNumbers[index]],
            count: counts[index] >> 1,
            corrected: (counts[index] & 1) === 1,
            homographs: lexicon.homographsOf(form),
            lemma: undefined,
          })
        }
      }
      return lexicon
    }
  }

  private classOf(tag: string): TagEntries {
    let wordClass = this.classes.get(tag)
    if (!wordClass) this.classes.set(tag, (wordClass = new TagEntries(tag)))
    return wordClass
  }

  private homographsOf(form: string): Entry[] {
    let list = this.byForm.get(form)
    if (!list) this.byForm.set(form, (list = []))
    return list
  }

  private intern(rule: LemmaRule): LemmaRule {
    const key = `${Number(rule.lowers)}${rule.cut}\n${rule.add}`
    const known = this.rules.get(key)
    if (!known) this.rules.set(key, rule)
    return known ?? rule
  }

  private insert(wordClass: TagEntries, entry: Entry): void {
    wordClass.entries.push(entry)
    if (entry.rule) wordClass.rules.add(entry.rule)
    if (entry.rule?.lowers === false) wordClass.caseBalance--
    else if (entry.rule && /^\p{Lu}/u.test(entry.form)) wordClass.caseBalance++
    if (entry.rule || entry.fullTag) this.hasLemmasOrFullTags = true
    entry.homographs.push(entry)
    this.indexLemma(entry)
  }

  private indexLemma(entry: Entry): void {
    if (this.byLemma && entry.rule) append(this.byLemma, lemmaOf(entry), entry)
  }
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}
