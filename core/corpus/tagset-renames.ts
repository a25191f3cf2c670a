// A model keeps the names that it was trained under. This file translates between a model's labels and the tagset's current labels.
import {
  isTagsetList,
  LABEL_LISTS,
  type LabelDefinition,
  type ListId,
  type PastRelabelling,
  type Renames,
  type Tagset,
} from './tagset'

/** Appended to a new label whose name models already use for another label. Names never hold white space. */
const REUSED_NAME_MARK = '\u2009'

/** Release 0.1.0 kept no list of relabellings, but `renamed` tells what became of a name that is no longer in use. */
export function relabellingsOf(tagset: Tagset): readonly PastRelabelling[] {
  if (tagset.relabellings) return tagset.relabellings
  return LABEL_LISTS.flatMap((list) => {
    const renames = tagset.renamed?.[list] ?? []
    return renames
      .filter(([from, to]) => to && !tagset[list].some(({ name }) => name === from))
      .map(([from, to]) => {
        const isMerge = renames.some(([other, current]) => other !== from && current === to)
        return { list, from, to, isMerge, isInferred: true }
      })
  })
}

export class LabelTranslation {
  private readonly current: ReadonlyMap<string, string>
  private readonly renames: Renames

  /** For a layer that holds its own labels, pass them. */
  constructor(
    tagset: Tagset,
    list: ListId,
    labels: readonly LabelDefinition[] = isTagsetList(list) ? tagset[list] : [],
  ) {
    const all = tagset.renamed?.[list] ?? []
    // A deleted label that has been added again gets back what the model knew of it.
    const isBack = (old: string): boolean =>
      labels.some(({ name }) => name === old) && !all.some(([, name]) => name === old)
    this.renames = all.filter(([old, current]) => current || !isBack(old))
    this.current = new Map(this.renames)
  }

  get hasDeletions(): boolean {
    return this.renames.some(([, current]) => !current)
  }

  /** All that a model may call the label, after merges. The first is the one that it learns. */
  readonly modelNames = (name: string): string[] => {
    const known = this.renames.filter(([, current]) => name && current === name).map(([old]) => old)
    let own = name
    while (this.current.has(own)) own += REUSED_NAME_MARK
    return known.length > 0 ? known : [own]
  }

  readonly toModel = (name: string): string => this.modelNames(name)[0]

  /** Empty for a label that was deleted. */
  readonly fromModel = (name: string): string => this.current.get(name) ?? name.trimEnd()

  /** The renames once `from` is called `to`. `isMerge` says that `to` exists already. */
  after(from: string, to: string, isMerge: boolean): Renames {
    const moved = [...(isMerge ? this.modelNames(to) : []), ...this.modelNames(from)]
    return [...this.renames.filter(([old]) => !moved.includes(old)), ...moved.map((old) => [old, to] as const)]
  }
}
