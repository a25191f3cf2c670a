import { useEffect, useMemo, useRef } from 'react'
import type { SegmentationChoices } from '../../../../core/corpus/segmentation'
import type { ModelData } from '../../../../core/ml/method'

export type LearnSegmenter = (choices: SegmentationChoices, signal?: AbortSignal) => Promise<ModelData | undefined>

/** Trains once for each set of rules, since the text is read again after every keystroke. */
export function useSegmenter(learn: LearnSegmenter | undefined): LearnSegmenter {
  const mounted = useRef<AbortController>(null)
  useEffect(() => {
    const controller = (mounted.current = new AbortController())
    return () => controller.abort()
  }, [])
  return useMemo(() => {
    const trained = new Map<string, ReturnType<LearnSegmenter>>()
    return async ({ language, spanish, spacesOnly }) => {
      if (!learn || spacesOnly) return undefined
      const key = `${language} ${spanish}`
      if (!trained.has(key)) trained.set(key, learn({ language, spanish }, mounted.current?.signal))
      return trained.get(key)
    }
  }, [learn])
}
