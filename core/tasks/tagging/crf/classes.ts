// Induced word classes as features, so that the tagger generalises to words that it has never seen tagged.
import { hashText } from '../../../base/hash'
import type { Setup } from '../../../corpus/project'
import { mix } from '../../../ml/crf/features'
import type { Labels } from '../../../ml/crf/labels'
import { exactKeyOf, normalise } from '../../../ml/crf/spelling'
import { arrayOf, type ModelData, type NumberArray } from '../../../ml/method'
import { CLASS_TAGS, pairsIn, WORD_CLASSES } from '../../clustering/class-lists'

export interface ClassFeatures {
  readonly key: number
  /** The class, and its branches of the hierarchy. */
  readonly keys: readonly number[]
  /** The tag that a linguist gave the class. */
  readonly tag?: number
}

/** The prefixes of a class's path in the hierarchy that serve as coarser classes. */
const PREFIX_LENGTHS = [4, 6]
const WIDTH = PREFIX_LENGTHS.length + 2

export class WordClassFeatures {
  private readonly byWord = new Map<number, ClassFeatures>()

  /** `table` has a row for each class: its keys, then its tag or -1. */
  constructor(
    private readonly words = new Int32Array(0),
    private readonly rows = new Int32Array(0),
    private readonly table = new Int32Array(0),
  ) {
    const classes = Array.from({ length: table.length / WIDTH }, (_, row): ClassFeatures => {
      const keys = [...table.subarray(row * WIDTH, (row + 1) * WIDTH)]
      const [tag] = keys.splice(-1)
      return { key: keys[0], keys, tag: tag < 0 ? undefined : tag }
    })
    words.forEach((word, index) => this.byWord.set(word, classes[rows[index]]))
  }

  of(exactKey: number): ClassFeatures | undefined {
    return this.byWord.get(exactKey)
  }

  save(): Record<string, NumberArray> {
    return this.words.length ? { classWords: this.words, classRows: this.rows, classTable: this.table } : {}
  }

  static load(data: ModelData, tagCount: number): WordClassFeatures {
    if (!data.arrays?.classWords) return new WordClassFeatures()
    const [words, table] = [arrayOf(data, 'classWords', Int32Array), arrayOf(data, 'classTable', Int32Array)]
    const rows = arrayOf(data, 'classRows', Int32Array, words.length)
    if (table.some((tag, at) => at % WIDTH === WIDTH - 1 && tag >= tagCount)) throw Error('bad tag of a class')
    return new WordClassFeatures(words, rows, table)
  }

  /** The setup's classes, if it has any. Their tags are added to the labels. */
  static from(setup: Setup, labels: Labels): WordClassFeatures | undefined {
    const classOf = pairsIn(setup, WORD_CLASSES)
    if (classOf.size === 0) return undefined
    const tags = pairsIn(setup, CLASS_TAGS)
    const rowOf = new Map([...new Set(classOf.values())].map((name, row) => [name, row]))
    // Two clusterings may use one name for different classes, so the keys also depend on the whole list.
    const list = hashText(setup.resources?.[WORD_CLASSES]?.text ?? '')
    const table = [...rowOf.keys()].flatMap((name) => {
      const tag = tags.get(name)
      const keys = [Infinity, ...PREFIX_LENGTHS].map((length, level) =>
        mix(mix(list, level), hashText(name.slice(0, length))),
      )
      return [...keys, tag === undefined ? -1 : labels.add(tag)]
    })
    return new WordClassFeatures(
      Int32Array.from(classOf.keys(), (word) => exactKeyOf(normalise(word))),
      Int32Array.from(classOf.values(), (name) => rowOf.get(name) ?? 0),
      Int32Array.from(table),
    )
  }
}
