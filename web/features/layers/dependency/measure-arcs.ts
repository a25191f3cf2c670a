// Places the arcs over the wrapped words. A word whose head is on another row gets a stub that names the head.
import { group } from 'd3-array'
import type { Sentence } from '../../../../core/corpus/sentence'
import { type ArcEnd, type ArcPath, layOutArcs } from '../../../../core/drawing/arcs'
import type { ValueMark } from '../../../workspace/layer-editor'

/** In pixels from the container's top left. Arcs meet a word at `x` and `top`, just over its relation. */
export interface WordBox {
  readonly x: number
  readonly top: number
  readonly bottom: number
  readonly row: number
}

export interface ArcGeometry {
  readonly boxes: readonly WordBox[]
  readonly paths: readonly (ArcPath & { readonly text?: string })[]
  /** The room over each row, by the sentence and the row's words. */
  readonly heights: ReadonlyMap<string, number>
}

const SPACING = { first: 11, level: 6, textHeight: 9 }
const ROW_GAP = 9
const MOST_STUB_LETTERS = 14
/** A little over the mean width of a letter in the stubs' font. */
const LETTER_WIDTH = 5.8

export const cellsIn = (container: HTMLElement): HTMLElement[] => [
  ...container.querySelectorAll<HTMLElement>(':scope > [data-word]'),
]

function measureBoxes(container: HTMLElement): WordBox[] {
  const origin = container.getBoundingClientRect()
  let row = 0
  return cellsIn(container).map((cell, word, cells) => {
    if (word > 0 && cell.offsetTop !== cells[word - 1].offsetTop) row++
    const { left, width, top } = (cell.querySelector('.relation') ?? cell).getBoundingClientRect()
    // Half pixels keep thin lines sharp.
    const [x, y] = [left + width / 2 - origin.left, top - origin.top].map((at) => Math.floor(at) + 0.5)
    return { x, top: y - 2, bottom: cell.offsetTop + cell.offsetHeight, row }
  })
}

function stubText(form: string, isAbove: boolean): string {
  const letters = [...form]
  const name = letters.length > MOST_STUB_LETTERS ? `${letters.slice(0, MOST_STUB_LETTERS - 1).join('')}…` : form
  return `${isAbove ? '↑' : '↓'}\u2009${name}`
}

/** Gives each row the room that its arcs need. A row never shrinks while it is being corrected, so the words stay put. */
export function measureArcs(
  container: HTMLElement,
  { id, tokens }: Sentence,
  marks: readonly ValueMark[],
  before: ArcGeometry | undefined,
): ArcGeometry {
  const [cells, boxes, { clientWidth }] = [cellsIn(container), measureBoxes(container), container]
  const texts = marks.map(({ head = 0 }, word) =>
    boxes[head - 1] && boxes[head - 1].row !== boxes[word].row
      ? stubText(tokens[head - 1].form, head <= word)
      : undefined,
  )
  const endOf = (word: number): ArcEnd => {
    const [{ x }, { head = 0 }, text] = [boxes[word], marks[word], texts[word]]
    return {
      word,
      x,
      head,
      ...(text ? { textWidth: (text.length + 1) * LETTER_WIDTH } : { headX: boxes[head - 1]?.x }),
    }
  }
  const heights = new Map<string, number>()
  const paths = [...group(boxes.keys(), (word) => boxes[word].row).values()].flatMap((words) => {
    const layout = layOutArcs(words.filter((word) => marks[word].head !== undefined).map(endOf), SPACING, clientWidth)
    const key = `${id} ${words[0]} ${words.length}`
    const height = Math.max(layout.height + ROW_GAP, before?.heights.get(key) ?? 0)
    heights.set(key, height)
    for (const word of words) cells[word].style.setProperty('--above', `${height}px`)
    const isFirstOfHead = (word: number): boolean => words.find((one) => marks[one].head === marks[word].head) === word
    return layout.paths.map((path) => ({ ...path, text: isFirstOfHead(path.word) ? texts[path.word] : undefined }))
  })
  return { boxes: measureBoxes(container), paths, heights }
}
