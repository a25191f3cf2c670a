// Two-level morphology, as in the lectures of Gómez Hidalgo: a lexicon says which morphemes join, and rules spell them.
import type { CompiledMorphology, WordForm } from '../compiled-resource'
import { formOf, Paradigms } from '../inflection/inflection'
import { readInflection, type Stem } from '../inflection/notation'
import { compileRules, MORPHEME_BOUNDARY } from './compile'
import { readDescription } from './notation'
import { sideOf, Transducer } from './transducer'

const join = (stem: string, ending: string): string => (ending ? stem + MORPHEME_BOUNDARY + ending : stem)

function prefixesOf(texts: Iterable<string>): Set<string> {
  const prefixes = new Set([''])
  for (const text of texts) for (let end = 1; end <= text.length; end++) prefixes.add(text.slice(0, end))
  return prefixes
}

/** Every way to cut a lexical string into a stem and an ending. A stem may have boundaries of its own: `un+tie`. */
function splitsOf(lexical: string): [stem: string, ending: string][] {
  const cuts: [string, string][] = []
  for (let at = lexical.indexOf(MORPHEME_BOUNDARY); at >= 0; at = lexical.indexOf(MORPHEME_BOUNDARY, at + 1)) {
    cuts.push([lexical.slice(0, at), lexical.slice(at + 1)])
  }
  return cuts
}

function analyserOf(
  transducer: Transducer,
  paradigms: Paradigms,
  stems: readonly Stem[],
): (form: string) => WordForm[] {
  const stemStarts = prefixesOf(paradigms.byText.keys())
  const endingStarts = prefixesOf([...new Set(stems.map(({ endings }) => endings))].flat().map(({ text }) => text))
  const isPrefix = (lexical: string): boolean =>
    stemStarts.has(lexical) ||
    splitsOf(lexical).some(([stem, rest]) => paradigms.byText.has(stem) && endingStarts.has(rest))
  return (form) =>
    [...new Set(transducer.analyse(form, isPrefix).map((found) => sideOf(found, 'lexical')))].flatMap((lexical) =>
      [[lexical, ''], ...splitsOf(lexical).filter(([, ending]) => ending)]
        .flatMap(([stem, ending]) => paradigms.match(stem, ending))
        .map((found) => ({ ...found, form, lexical })),
    )
}

export function compileTwoLevel(text: string): CompiledMorphology & { readonly transducer: Transducer } {
  const description = readDescription(text)
  const rules = compileRules(description)
  const { stems, faults } = readInflection(description.lexicon?.text ?? '', description.lexicon?.line)
  const transducer = new Transducer(rules)
  const paradigms = new Paradigms(stems)
  const generate = (lemma: string): WordForm[] =>
    (paradigms.byLemma.get(lemma) ?? []).flatMap((stem) =>
      stem.endings.flatMap((ending) => {
        const lexical = join(stem.text, ending.text)
        const forms = new Set(transducer.generate(lexical).map((found) => sideOf(found, 'surface')))
        return [...forms].map((form) => ({ ...formOf(stem, ending), form, lexical }))
      }),
    )
  return {
    faults: [...description.faults, ...rules.faults, ...faults].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    morphology: { lemmas: [...paradigms.byLemma.keys()], analyse: analyserOf(transducer, paradigms, stems), generate },
    transducer,
  }
}
