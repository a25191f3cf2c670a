// A chunker that applies a hand-written grammar, as a cascade in the style of APOLN (Pla 2000, 6.8).
import * as v from 'valibot'
import type { Fault } from '../../../base/errors'
import type { Setup } from '../../../corpus/project'
import type { Tagset } from '../../../corpus/tagset'
import type { LabelledSpan } from '../../../corpus/values'
import type { Method, ModelData } from '../../../ml/method'
import type { ChunkPins } from '../../../ml/pins'
import type { Chunker } from '../chunker'
import { Cascade } from './cascade'
import { type Alphabet, compileGrammar } from './compile'
import { ENGLISH_GRAMMAR, SPANISH_GRAMMAR, THESIS_GRAMMAR } from './examples'

/** The grammar's key in a project's `resources`. */
export const GRAMMAR = 'grammar'

export function alphabetOf({ tags, chunks }: Tagset): Alphabet {
  return { tags: tags.map(({ name }) => name), chunks: chunks.map(({ name }) => name) }
}

export function checkGrammar(text: string, { tagset }: Pick<Setup, 'tagset'>): readonly Fault[] {
  return compileGrammar(text, alphabetOf(tagset)).faults
}

/** The grammar that comes with Glosa for these tags, if there is one. */
export function shippedGrammar(tagset: Tagset): string | undefined {
  return [ENGLISH_GRAMMAR, SPANISH_GRAMMAR, THESIS_GRAMMAR].find((text) => checkGrammar(text, { tagset }).length === 0)
}

class GrammarChunker implements Chunker {
  private cascade: Cascade

  constructor(
    public text: string,
    private alphabet: Alphabet,
  ) {
    this.cascade = new Cascade(compileGrammar(text, alphabet))
  }

  chunk(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[] {
    return this.cascade.chunks(words, tags, pins)
  }

  analyse(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[] {
    return this.chunk(words, tags, pins)
  }

  setResources({ resources, tagset }: Setup): void {
    this.text = resources?.[GRAMMAR]?.text || this.text
    this.alphabet = alphabetOf(tagset)
    this.cascade = new Cascade(compileGrammar(this.text, this.alphabet))
  }

  save(): ModelData {
    return { json: { text: this.text, ...this.alphabet } }
  }
}

const Saved = v.object({ text: v.string(), tags: v.array(v.string()), chunks: v.array(v.string()) })

export const grammarChunker: Method<Chunker> = {
  task: 'chunk',
  name: 'grammar',
  title: { en: 'Chunk grammar (APOLN)', es: 'Gramática de sintagmas (APOLN)' },
  description: {
    en: 'Applies the project’s grammar, or else the one that comes for Penn, EAGLES or PAROLE tags. It learns nothing.',
    es: 'Aplica la gramática del proyecto o, si no hay, la incluida para las etiquetas Penn, EAGLES o PAROLE. No aprende.',
  },
  options: [],
  train({ setup: { resources, tagset }, starter }) {
    const inherited = starter instanceof GrammarChunker ? starter.text : ''
    const text = resources?.[GRAMMAR]?.text || inherited || (shippedGrammar(tagset) ?? '')
    return new GrammarChunker(text, alphabetOf(tagset))
  },
  load({ json }) {
    const { text, ...alphabet } = v.parse(Saved, json)
    return new GrammarChunker(text, alphabet)
  },
}
