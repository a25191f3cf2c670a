import { type RefObject, useLayoutEffect, useState } from 'react'
import type { Span } from '../../../core/corpus/values'

/** The words on one row of the wrapped sentence, and where the row begins, in pixels from the top of the first. */
export interface WrappedRow extends Span {
  readonly top: number
  /** The row's own `--above`, or an empty string if it has the usual space. */
  readonly above: string
}

function measure(container: HTMLElement): WrappedRow[] {
  const rows: { start: number; end: number; top: number; above: string }[] = []
  container.querySelectorAll<HTMLElement>('[data-word]').forEach(({ offsetTop: top, style }, word) => {
    if (rows.at(-1)?.top === top) rows[rows.length - 1].end++
    else rows.push({ start: word, end: word + 1, top, above: style.getPropertyValue('--above') })
  })
  return rows
}

/**
 * How the browser has wrapped the words, for whatever is drawn once for each row. It is measured again when `content`
 * or the container's size changes, and never for a move of the cursor.
 */
export function useWrappedRows(container: RefObject<HTMLElement | null>, content: unknown): readonly WrappedRow[] {
  const [rows, setRows] = useState<readonly WrappedRow[]>([])
  useLayoutEffect(() => {
    const element = container.current
    if (!element) return
    const update = (): void => {
      const measured = measure(element)
      setRows((old) => (JSON.stringify(old) === JSON.stringify(measured) ? old : measured))
    }
    // An observer reports once at the start, after layout, so measuring forces no layout of its own.
    const observer = new ResizeObserver(update)
    observer.observe(element)
    return () => observer.disconnect()
  }, [container, content])
  return rows
}
