// Simulates an annotator who corrects the parser's tree to the gold tree, and counts the edits.
import { type Sentence, tagsOf, wordsOf } from '../../corpus/sentence'
import type { LabelledSpan, Span } from '../../corpus/values'
import { bracketsOf, keyOf, outermostFirst } from './brackets'
import type { Parser } from './parser'
import { clearedAmong } from './pins'

const sameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end
const crosses = (a: Span, b: Span): boolean => a.start < b.start && b.start < a.end && a.end < b.end

/** Multiset difference: `brackets` minus `others`. */
function without(brackets: readonly LabelledSpan[], others: readonly LabelledSpan[]): LabelledSpan[] {
  const keys = others.map(keyOf)
  return brackets.filter((bracket) => {
    const at = keys.indexOf(keyOf(bracket))
    if (at >= 0) keys.splice(at, 1)
    return at < 0
  })
}

/** The wrong brackets that need an edit. As in the editor, a bracket that crosses a new bracket is removed for free. */
function bracketsToRemove(given: readonly LabelledSpan[], wanted: readonly LabelledSpan[]): LabelledSpan[] {
  return without(given, wanted).filter(
    (wrong) => !wanted.some((right) => crosses(wrong, right) || crosses(right, wrong)),
  )
}

/** An edit adds, deletes or relabels one bracket. */
export function editsBetween(given: readonly LabelledSpan[], wanted: readonly LabelledSpan[]): number {
  const missing = without(wanted, given)
  const unlabelled = (brackets: readonly LabelledSpan[]): LabelledSpan[] =>
    brackets.map((span) => ({ ...span, label: '' }))
  return missing.length + without(unlabelled(bracketsToRemove(given, wanted)), unlabelled(missing)).length
}

/**
 * The edits that it takes when the parser completes the tree after each. The linguist adds or relabels the widest
 * bracket that is missing, and deletes the widest wrong one only when none is.
 */
export function editsWithCompletion(parser: Parser, gold: Sentence): number {
  const wanted = bracketsOf(gold.tree?.forest ?? [])
  const [pinned, rejected] = [new Set<LabelledSpan>(), [] as LabelledSpan[]]
  const widest = (brackets: LabelledSpan[]): LabelledSpan | undefined =>
    brackets.sort((a, b) => b.end - b.start - (a.end - a.start) || outermostFirst(a, b)).at(0)
  let cleared: LabelledSpan[] = []
  for (let edits = 0; ; edits++) {
    const pins = { brackets: wanted.filter((bracket) => pinned.has(bracket)), rejected, cleared }
    const shown = parser.parse(wordsOf(gold), tagsOf(gold), pins) ?? pins.brackets
    const wrong = bracketsToRemove(shown, wanted)
    const added = widest(without(wanted, shown))
    const removed = added ? wrong.find((other) => sameSpan(other, added)) : widest(wrong)
    // A parser can keep repeating a pinned bracket, which only editing by hand can mend.
    const isStuck = edits >= 2 * wanted.length || (removed && wanted.some((right) => keyOf(right) === keyOf(removed)))
    if (isStuck || !(added ?? removed)) return edits + editsBetween(shown, wanted)
    for (const bracket of wanted) if (added && keyOf(bracket) === keyOf(added)) pinned.add(bracket)
    if (removed) rejected.push(removed)
    cleared = clearedAmong(rejected, [...shown.filter((bracket) => bracket !== removed), ...pinned], gold.tokens.length)
  }
}
