import { GOLD } from '../../../core/team/annotators'
import { blindCopy, type BlindCopyOptions } from '../../../core/team/blind-copy'
import { mergeWork } from '../../../core/team/merge'
import { type AssignmentPlan, assignSentences, heldBy } from '../../../core/team/share'
import { projectToArchive } from '../../storage/archives'
import { storeWork } from '../../storage/stored-versions'

interface Input extends AssignmentPlan, BlindCopyOptions {
  readonly project: string
  /** The ids of the gold sentences to share out. */
  readonly sentences: readonly string[]
}

/** Adds each annotator's sentences to their version. Any that they have already stay as they are. */
export default async function shareJob(input: Input): Promise<void> {
  const archive = await projectToArchive(input.project)
  const wanted = new Set(input.sentences)
  const sentences = (archive.versions.get(GOLD) ?? []).filter(({ id }) => wanted.has(id))
  const assignments = assignSentences(sentences.length, input).map((assignment, at) => {
    const name = input.annotators[at]
    const held = heldBy(name, archive.versions)
    return [
      name,
      assignment.flatMap((index) => (held.has(sentences[index].id) ? [] : blindCopy(sentences[index], input))),
    ] as const
  })
  await storeWork(archive, mergeWork(archive, { versions: new Map(assignments), history: [] }), input.annotators)
}
