import type { LayerId } from '../corpus/layers/layer'
import type { Task } from '../corpus/project'
import { type Inspectable, isInspectable } from '../tasks/tagging/markov/inspection'
import type { Model } from './model'

/** The model's tagger or chunker, if it is made of automata. */
export function inspectableIn({ parts }: Model, task: Task | LayerId): Inspectable | undefined {
  const trained = parts[task]?.trained
  return trained && isInspectable(trained) ? trained : undefined
}
