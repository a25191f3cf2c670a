import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { conventionsOf } from '../../core/validation/conventions'
import type { Problem } from '../../core/validation/problem'
import { validateSentence } from '../../core/validation/validate'

let last: { project: Project; sentence: Sentence; problems: readonly Problem[] } | undefined

/** What breaks UD's rules. The words and the panel both ask about the open sentence, so the last answer is kept. */
export function problemsIn(project: Project, sentence: Sentence): readonly Problem[] {
  if (last?.project !== project || last.sentence !== sentence) {
    const conventions = conventionsOf(project)
    last = { project, sentence, problems: conventions ? validateSentence(sentence, conventions) : [] }
  }
  return last.problems
}
