// LEX, the baseline of Pla (2000), 5.3: each word takes its commonest tag, whatever surrounds it.
import * as v from 'valibot'
import type { Setup } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import type { Method, ModelData } from '../../ml/method'
import { LexicalModel } from './lexical/lexical-model'
import { SavedOptions, UNKNOWN_OPTION, unknownWordModel } from './lexical/options'
import type { TagCandidate, Tagger, Tagging, TagPins } from './tagger'

class LexTagger implements Tagger {
  constructor(readonly lexicon: LexicalModel) {}

  tag(words: readonly string[], pins?: TagPins): string[] {
    return this.analyse(words, pins).tags
  }

  analyse(words: readonly string[], pins: TagPins = []): Tagging {
    const candidates = words.map((word, index): TagCandidate[] => {
      const pin = pins[index]
      const tags = this.lexicon.tagsFor(word, !index, typeof pin === 'string' ? undefined : pin)
      return [...tags].map(([tag, probability]) => ({ tag, probability }))
    })
    const tags = candidates.map(([best], index) => {
      const pin = pins[index]
      return typeof pin === 'string' ? pin : (best?.tag ?? '')
    })
    return { tags, candidates }
  }

  learn({ tokens }: Sentence): void {
    for (const { form, tag } of tokens) if (tag) this.lexicon.add(form, tag.value)
  }

  setResources(setup: Setup): void {
    this.lexicon.setResources(setup)
  }

  save(): ModelData {
    return { json: { options: { unknown: this.lexicon.unknown }, lexicon: this.lexicon.save() } }
  }
}

export const lexTagger: Method<Tagger> = {
  task: 'tag',
  name: 'lex',
  title: { en: 'Commonest tag', es: 'Etiqueta más frecuente' },
  description: {
    en: 'Gives each word the tag that it had most often, whatever the context. It is the baseline to beat.',
    es: 'Da a cada palabra la etiqueta que tuvo más veces, sin mirar el contexto. Es la referencia mínima.',
  },
  options: [UNKNOWN_OPTION],
  train({ sentences, options, setup, starter }) {
    const unknown = unknownWordModel(options)
    const tagger = starter instanceof LexTagger ? starter : new LexTagger(new LexicalModel(unknown))
    tagger.lexicon.unknown = unknown
    tagger.setResources(setup)
    for (const sentence of sentences) tagger.learn(sentence)
    return tagger
  },
  load({ json }) {
    const { options, lexicon } = v.parse(v.object({ options: SavedOptions, lexicon: v.unknown() }), json)
    return new LexTagger(LexicalModel.load(lexicon, unknownWordModel(options)))
  },
}
