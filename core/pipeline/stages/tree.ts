import { completeTree } from '../../tasks/constituency/complete'
import type { Parser } from '../../tasks/constituency/parser'
import type { Stage, StageContext } from './stage'

export function treeStage({ trained }: StageContext<Parser>): Stage {
  return {
    annotate: (sentence) => completeTree(trained(), sentence),
    // Parsing is slow, so trees are suggested on request, by `Learner.analyseTree`.
    suggest: (sentence) => ({ sentence }),
  }
}
