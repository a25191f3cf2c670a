// Wraps a trained model so that it works after labels are renamed, with no retraining. The model keeps the old labels,
// and the wrapper translates its inputs and outputs.
import type { Resource, Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { LabelList, Tagset } from '../corpus/tagset'
import { LabelTranslation } from '../corpus/tagset-renames'
import type { TreeNode } from '../corpus/tree'
import { joinLabel, splitLabel } from '../corpus/tree-labels'
import type { LabelledSpan } from '../corpus/values'
import type { Trained } from '../ml/method'
import type { ChunkPins } from '../ml/pins'
import type { Parser, TreePins } from '../tasks/constituency/parser'
import type { Chunker } from '../tasks/spans/chunker'
import type { TagCandidate, Tagger, Tagging, TagPins } from '../tasks/tagging/tagger'
import { MENTIONS, withReplacements } from './relabelling/mentions'

const originals = new WeakMap<Trained, Trained>()

/** A cache, since every component gets the setup and a dictionary is slow to translate. */
const modelResources = new WeakMap<Resource, { tagset: Tagset; resource: Resource }>()

/** The model inside a renaming wrapper, or the model itself if it is not wrapped. */
export function untranslated<Model extends Trained>(model: Model): Model {
  return (originals.get(model) as Model | undefined) ?? model
}

/** Undefined if no label has been renamed, and for a grammar, which is written in the current names. */
export function renamingFor(tagset: Tagset, method?: string): Renaming | undefined {
  return tagset.renamed && method !== 'grammar' ? new Renaming(tagset) : undefined
}

export function relabelled<Span extends LabelledSpan>(
  spans: readonly Span[],
  rename: (label: string) => string,
): Span[] {
  return spans.flatMap((span) => (span.label && !rename(span.label) ? [] : { ...span, label: rename(span.label) }))
}

/** Tags that were merged add up their probabilities, and deleted ones go. A field's empty answer stays. */
export function translatedTagging({ tags, candidates }: Tagging, fromModel: (tag: string) => string): Tagging {
  const merged = (own: readonly TagCandidate[]): TagCandidate[] => {
    const sums = new Map<string, number>()
    for (const { tag, probability } of own) sums.set(fromModel(tag), (sums.get(fromModel(tag)) ?? 0) + probability)
    if (!own.some(({ tag }) => !tag)) sums.delete('')
    return [...sums].map(([tag, probability]) => ({ tag, probability })).sort((a, b) => b.probability - a.probability)
  }
  return { tags: tags.map(fromModel), candidates: candidates.map(merged) }
}

/** The predictors, with training methods that translate what they pass to `inner`. */
export function wrapModel<Model extends Trained>(
  inner: Model,
  predictors: object,
  renaming: Pick<Renaming, 'toModel' | 'modelSetup'>,
): Model {
  const translated = new WeakMap<Sentence, Sentence>()
  const toModel = (sentence: Sentence): Sentence => {
    const result = translated.get(sentence) ?? renaming.toModel(sentence)
    translated.set(sentence, result)
    return result
  }
  const training: Trained = {
    setResources: inner.setResources && ((setup) => inner.setResources?.(renaming.modelSetup(setup))),
    save: () => inner.save(),
    learn: inner.learn && ((sentence, earlier) => inner.learn?.(toModel(sentence), earlier.map(toModel))),
    setProjectSentences:
      inner.setProjectSentences && ((sentences) => inner.setProjectSentences?.(sentences.map(toModel))),
  }
  const outer = Object.assign(predictors, training) as Model
  originals.set(outer, inner)
  return outer
}

class Renaming {
  private readonly tags: LabelTranslation
  private readonly chunks: LabelTranslation
  private readonly phrases: LabelTranslation

  constructor(private readonly tagset: Tagset) {
    this.tags = new LabelTranslation(tagset, 'tags')
    this.chunks = new LabelTranslation(tagset, 'chunks')
    this.phrases = new LabelTranslation(tagset, 'phrases')
  }

  /** The tagset under the names that models know. */
  private get modelTagset(): Tagset {
    const list = (name: Exclude<LabelList, 'roles'>): Tagset['tags'] =>
      this.tagset[name].map((label) => ({ ...label, name: this[name].toModel(label.name) }))
    return { ...this.tagset, tags: list('tags'), chunks: list('chunks'), phrases: list('phrases'), renamed: undefined }
  }

  /** The setup under the names that models know, those in its dictionaries and chunk rules included. */
  modelSetup(setup: Setup): Setup {
    const resources = Object.entries(setup.resources ?? {}).map(([kind, one]) => [kind, this.modelResource(kind, one)])
    return { ...setup, tagset: this.modelTagset, ...(setup.resources && { resources: Object.fromEntries(resources) }) }
  }

  private modelResource(kind: string, given: Resource): Resource {
    const known = modelResources.get(given)
    if (known?.tagset === this.tagset) return known.resource
    const resource = this.withModelNames(kind, given)
    modelResources.set(given, { tagset: this.tagset, resource })
    return resource
  }

  private withModelNames(kind: string, resource: Resource): Resource {
    // Constraint rules work on what the model has answered, which is in the current names.
    const findMentions = ['constraints', 'mps'].includes(kind) ? undefined : MENTIONS.get(kind)
    if (!findMentions) return resource
    const [tags, chunks] = (['tags', 'chunks'] as const).map(
      (list) => new Map(this.tagset[list].map(({ name }) => [name, this[list].toModel(name).trimEnd()])),
    )
    const replacements = findMentions(resource.text).flatMap((mention) => {
      const old = (mention.list === 'tags' ? tags : chunks).get(mention.name)
      const text = old && old !== mention.name && mention.spell(old)
      return text ? { ...mention, text } : []
    })
    return replacements.length > 0 ? { text: withReplacements(resource.text, replacements) } : resource
  }

  readonly toModel = (sentence: Sentence): Sentence => {
    const { tokens, chunks, tree } = sentence
    const nodeOf = (node: TreeNode): TreeNode => {
      if (node.kind !== 'phrase') return node
      const parts = splitLabel(node.label)
      const label = joinLabel({ ...parts, category: this.phrases.toModel(parts.category) })
      return { ...node, label, children: node.children.map(nodeOf) }
    }
    return {
      ...sentence,
      tokens: tokens.map((token) =>
        token.tag ? { ...token, tag: { ...token.tag, value: this.tags.toModel(token.tag.value) } } : token,
      ),
      chunks: chunks && relabelled(chunks, this.chunks.toModel),
      tree: tree && { ...tree, forest: tree.forest.map(nodeOf) },
    }
  }

  /** The model under the current names. */
  translate<Model extends Trained>(task: string, model: Model): Model {
    const inner: Trained = model
    if (task === 'tag') return wrapModel(model, this.tagging(inner as Tagger), this)
    if (task === 'chunk') return wrapModel(model, this.chunking(inner as Chunker), this)
    if (task === 'parse') return wrapModel(model, this.parsing(inner as Parser), this)
    // The lexicon is read in many ways, all under the old names, so only its training sentences are translated.
    const { learn } = wrapModel(model, {}, this)
    const lexicon = new Proxy(model, { get: (target, key) => (key === 'learn' ? learn : Reflect.get(target, key)) })
    originals.set(lexicon, model)
    return lexicon
  }

  /** Lets `suggest` fill in lemmas and full tags while it sees the old names. */
  withOldTags(sentence: Sentence, suggest: (sentence: Sentence) => Sentence): Sentence {
    const old = this.toModel(sentence)
    const filled = suggest(old)
    if (filled === old) return sentence
    const tokens = sentence.tokens.map(({ tag }, word) => ({ ...filled.tokens[word], ...(tag && { tag }) }))
    return { ...sentence, tokens }
  }

  private tagPins(words: readonly string[], pins?: TagPins): TagPins {
    const { toModel, modelNames, hasDeletions } = this.tags
    const undeleted = hasDeletions ? this.tagset.tags.flatMap(({ name }) => modelNames(name)) : undefined
    return words.map((_, word) => {
      const pin = pins?.[word]
      return typeof pin === 'string' ? toModel(pin) : (pin?.flatMap(modelNames) ?? undeleted)
    })
  }

  private tagsFrom(tagging: Tagging): Tagging {
    return translatedTagging(tagging, this.tags.fromModel)
  }

  private tagging(inner: Tagger): Omit<Tagger, keyof Trained> {
    return {
      tag: (words, pins) => inner.tag(words, this.tagPins(words, pins)).map(this.tags.fromModel),
      analyse: (words, pins) => this.tagsFrom(inner.analyse(words, this.tagPins(words, pins))),
    }
  }

  private chunking(inner: Chunker): Omit<Chunker, keyof Trained> {
    const { toModel, fromModel } = this.chunks
    const { joint } = inner
    const pinsOf = (pins?: ChunkPins): ChunkPins | undefined =>
      pins && { ...pins, chunks: relabelled(pins.chunks, toModel) }
    return {
      chunk: (words, tags, pins) =>
        relabelled(inner.chunk(words, tags.map(this.tags.toModel), pinsOf(pins)), fromModel),
      analyse: (words, tags, pins) =>
        relabelled(inner.analyse(words, tags.map(this.tags.toModel), pinsOf(pins)), fromModel),
      joint: joint && {
        annotate: (words, tagPins, chunkPins) => {
          const { tags, chunks } = joint.annotate(words, this.tagPins(words, tagPins), pinsOf(chunkPins))
          return { tags: tags.map(this.tags.fromModel), chunks: relabelled(chunks, fromModel) }
        },
        analyse: (words, tagPins, chunkPins) => {
          const result = joint.analyse(words, this.tagPins(words, tagPins), pinsOf(chunkPins))
          return { ...this.tagsFrom(result), chunks: relabelled(result.chunks, fromModel) }
        },
      },
    }
  }

  private parsing(inner: Parser): Omit<Parser, keyof Trained> {
    const { toModel, fromModel } = this.phrases
    const pinsOf = ({ brackets, rejected, cleared }: TreePins): TreePins => ({
      cleared,
      brackets: relabelled(brackets, toModel),
      rejected: relabelled(rejected, toModel),
    })
    return {
      get wrapper() {
        return inner.wrapper && fromModel(inner.wrapper)
      },
      parse: (words, tags, pins) => {
        const brackets = inner.parse(words, tags.map(this.tags.toModel), pins && pinsOf(pins))
        return brackets && relabelled(brackets, fromModel)
      },
      analyse: (words, tags, pins, count) =>
        inner
          .analyse(words, tags.map(this.tags.toModel), pinsOf(pins), count)
          .map((parse) => ({ ...parse, brackets: relabelled(parse.brackets, fromModel) })),
    }
  }
}
