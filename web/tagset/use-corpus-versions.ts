import { useCallback, useMemo } from 'react'
import type { Corpus } from '../../core/relabelling/project'
import { sentencesOf, useCorpus, useProject } from '../state/corpus'
import { readVersions } from '../team/stored'
import { useSavedWork } from '../team/use-saved-work'

/** The project with all its versions, once they have been read. */
export function useCorpusVersions(): { corpus?: Corpus; error?: string } {
  const project = useProject()
  const sentences = useCorpus(sentencesOf)
  const { id, annotator } = project
  const { result: others, task } = useSavedWork(useCallback(() => readVersions(id, annotator), [id, annotator]))
  const corpus = useMemo(() => others && { project, sentences, others }, [project, sentences, others])
  return { corpus, error: task.error }
}
