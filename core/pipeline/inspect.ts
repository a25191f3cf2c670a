import type { Task } from '../corpus/project'
import { type Inspectable, isInspectable } from '../tasks/tagging/markov/inspection'
import type { Model } from './model'

/** The model's tagger or chunker, if it is made of automata. */
export function inspectableIn({ parts }: Model, task: Task): Inspectable | undefined {
  const trained = parts[task]?.trained
  return trained && isInspectable(trained) ? trained : undefined
}
