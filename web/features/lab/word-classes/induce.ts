import type { Project } from '../../../../core/corpus/project'
import { omit } from '../../../../core/corpus/revise'
import { isApproved, type Sentence, wordsOf } from '../../../../core/corpus/sentence'
import { CLASS_TAGS, printPairs, WORD_CLASSES } from '../../../../core/tasks/clustering/class-lists'
import type { ClusteringMethod } from '../../../../core/tasks/clustering/cluster'
import { whenUserIdle } from '../../../lib/activity'
import { type JobOptions, runJob } from '../../../lib/workers/run-job'
import { amendProject, currentProject, useCorpus } from '../../../project/corpus'
import { t } from './messages'

/** Who chose the project's classes: the user, or the app when the project had this many words. */
type Origin = 'user' | number

/** Less raw text than this gives classes that do not help. */
export const MIN_WORDS_FOR_CLASSES = 100_000
const CLASSES = 100
/** More sentences take longer and add little. */
const MAX_SENTENCES = 20_000
const PAUSE_MS = 3000

const lengthOf = (sentences: readonly Sentence[]): number =>
  sentences.reduce((sum, { tokens }) => sum + tokens.length, 0)

/** Clusters the words, and returns the text of a word-class list. */
export async function induceClasses(
  sentences: readonly Sentence[],
  method: ClusteringMethod,
  classes: number,
  options: JobOptions,
): Promise<string> {
  const input = { text: sentences.map(wordsOf), method, classes }
  return printPairs((await runJob('word-classes/cluster', input, options)).classOf)
}

/** Replaces the project's classes, or removes them if there is no list. The old classes' tags are dropped. */
export function withClasses(project: Project, list: string | undefined, origin: Origin): Project {
  const others = omit(project.resources ?? {}, WORD_CLASSES, CLASS_TAGS)
  const resources = list ? { ...others, [WORD_CLASSES]: { text: list } } : others
  return { ...project, resources, settings: { ...project.settings, wordClasses: origin } }
}

function inducesAutomatically({ starter, methods, resources, settings }: Project): boolean {
  const isChosen = settings?.wordClasses === 'user' || resources?.[CLASS_TAGS] !== undefined
  return !starter && !isChosen && (methods?.tag?.method ?? 'crf') === 'crf'
}

/** A project with no starter gets classes from its own raw text, and again whenever that text has doubled. */
export function keepClassesInduced(): () => void {
  const controller = new AbortController()
  const { signal } = controller
  let timer: ReturnType<typeof setTimeout> | undefined
  async function check(): Promise<void> {
    await whenUserIdle()
    if (signal.aborted || !inducesAutomatically(currentProject())) return
    const sentences = useCorpus.getState().sentences.slice(0, MAX_SENTENCES)
    const words = lengthOf(sentences)
    const raw = lengthOf(sentences.filter((sentence) => !isApproved(sentence, 'tags')))
    if (raw < MIN_WORDS_FOR_CLASSES || words < 2 * Number(currentProject().settings?.wordClasses ?? 0)) return
    const list = await induceClasses(sentences, 'exchange', CLASSES, { signal })
    if (inducesAutomatically(currentProject()))
      amendProject(t.both('induced'), (project) => withClasses(project, list, words))
  }
  function schedule(): void {
    clearTimeout(timer)
    // Word classes are optional, so a failure is ignored.
    timer = setTimeout(() => check().catch(() => undefined), PAUSE_MS)
  }
  schedule()
  const stop = useCorpus.subscribe((now, before) => now.sentences.length > before.sentences.length + 1 && schedule())
  return () => {
    stop()
    clearTimeout(timer)
    controller.abort()
  }
}
