// A chunker that matches tag sequences, learned and pruned as in Cardie and Pierce (1998) or written by hand.
import * as v from 'valibot'
import type { Setup } from '../../../corpus/project'
import type { LabelledSpan } from '../../../corpus/values'
import type { Method, ModelData } from '../../../ml/method'
import type { ChunkPins } from '../../../ml/pins'
import type { Chunker, ScoredChunk } from '../chunker'
import { type LearnedRules, learnRules } from './learn'
import { Matcher } from './matcher'
import { RULE_OPTIONS } from './options'
import type { ChunkRule, ScoredRule } from './rule'
import { CHUNK_RULES, readRules } from './text'

const Count = v.pipe(v.number(), v.integer(), v.minValue(0))
const SavedRule = v.object({
  label: v.string(),
  items: v.pipe(v.array(v.object({ tag: v.string(), word: v.optional(v.string()) })), v.minLength(1)),
})
const Saved = v.object({
  rules: v.array(v.object({ ...SavedRule.entries, right: Count, wrong: Count, blamed: Count })),
  rounds: v.array(v.object({ rules: Count, f1: v.number() })),
  written: v.optional(v.array(SavedRule)),
})

export class RuleChunker implements Chunker {
  private matcher?: Matcher<ChunkRule | ScoredRule>

  /** Rules that a person has written or edited take the place of the learned ones. */
  constructor(
    readonly learned: LearnedRules,
    private written?: readonly ChunkRule[],
  ) {}

  get rules(): readonly (ChunkRule | ScoredRule)[] {
    return this.written ?? this.learned.rules
  }

  chunk(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[] {
    return this.analyse(words, tags, pins).map(({ label, start, end }) => ({ label, start, end }))
  }

  /** A learned rule's probability is its precision on the pruning sentences, with one hit and one miss added. */
  analyse(words: readonly string[], tags: readonly string[], pins?: ChunkPins): ScoredChunk[] {
    const isTaken = new Uint8Array(words.length)
    for (const word of pins?.outside ?? []) isTaken[word] = 1
    for (const { start, end } of pins?.chunks ?? []) isTaken.fill(1, start, end)
    this.matcher ??= new Matcher(this.rules)
    const found = this.matcher
      .match(words, tags, isTaken)
      .map(({ rule, ...span }) =>
        'right' in rule ? { ...span, probability: (rule.right + 1) / (rule.right + rule.wrong + 2) } : span,
      )
    const pinned = (pins?.chunks ?? []).map(({ label, start, end }) => ({ label, start, end }))
    return [...found, ...pinned].sort((a, b) => a.start - b.start)
  }

  setResources({ resources }: Setup): void {
    const { rules } = readRules(resources?.[CHUNK_RULES]?.text ?? '')
    if (!rules.length) return
    this.written = rules
    this.matcher = undefined
  }

  save(): ModelData {
    return { json: { ...this.learned, written: this.written } }
  }
}

export const ruleChunker: Method<Chunker> = {
  task: 'chunk',
  name: 'rules',
  title: { en: 'Learned rules', es: 'Reglas aprendidas' },
  description: {
    en: 'Turns each chunk that it sees into a rule, and prunes those that do more harm than good. You can read and edit the rules.',
    es: 'Convierte en regla cada sintagma que ve y poda las que hacen más mal que bien. Puedes leer y editar las reglas.',
  },
  options: RULE_OPTIONS,
  train(training) {
    const { starter, setup } = training
    const chunker = new RuleChunker(learnRules(training, starter instanceof RuleChunker ? starter.learned.rules : []))
    chunker.setResources(setup)
    return chunker
  },
  load({ json }) {
    const { written, ...learned } = v.parse(Saved, json)
    return new RuleChunker(learned, written)
  },
}
