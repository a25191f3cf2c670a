import { useCallback, useMemo } from 'react'
import type { Corpus } from '../../../core/team/relabel-project'
import { sentencesOf, useCorpus, useProject } from '../../project/corpus'
import { useSavedWork } from '../../project/use-saved-work'
import { readVersions } from '../../storage/stored-versions'

/** The project with all its versions, once they have been read. */
export function useCorpusVersions(): { corpus?: Corpus; error?: string } {
  const project = useProject()
  const sentences = useCorpus(sentencesOf)
  const { id, annotator } = project
  const { result: others, task } = useSavedWork(useCallback(() => readVersions(id, annotator), [id, annotator]))
  const corpus = useMemo(() => others && { project, sentences, others }, [project, sentences, others])
  return { corpus, error: task.error }
}
