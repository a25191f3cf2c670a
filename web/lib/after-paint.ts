import { useEffect, useLayoutEffect, useState } from 'react'
import { createStore, type StoreApi } from 'zustand'

const valueOf = <Value>({ value }: { value: Value }): Value => value

const LONGEST_WAIT_MS = 100

/** Runs `work` after the next paint, at a lower priority than input. Returns a function that cancels it. */
function afterPaint(work: () => void): () => void {
  let isWanted = true
  const run = (): void => void (isWanted && work())
  requestAnimationFrame(() =>
    'requestIdleCallback' in globalThis ? requestIdleCallback(run, { timeout: LONGEST_WAIT_MS }) : setTimeout(run),
  )
  return () => void (isWanted = false)
}

/**
 * A store's value, one frame late. Side panels use this, so that a keystroke waits for the sentence
 * alone to be drawn. `pick` must be stable.
 */
export function useAfterPaint<State, Value>(store: StoreApi<State>, pick: (state: State) => Value): Value {
  const [value, setValue] = useState(() => pick(store.getState()))
  useEffect(() => {
    let cancel: (() => void) | undefined
    const catchUp = (): void => {
      cancel = undefined
      setValue(() => pick(store.getState()))
    }
    catchUp()
    const stop = store.subscribe((now, before) => {
      if (pick(now) !== pick(before)) cancel ??= afterPaint(catchUp)
    })
    return () => {
      stop()
      cancel?.()
    }
  }, [store, pick])
  return value
}

/** Any value, one frame late. */
export function useValueAfterPaint<Value>(value: Value): Value {
  const [store] = useState(() => createStore(() => ({ value })))
  useLayoutEffect(() => store.setState({ value }), [store, value])
  return useAfterPaint(store, valueOf)
}
