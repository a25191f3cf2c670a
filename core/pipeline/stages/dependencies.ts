import { isApproved } from '../../corpus/sentence'
import { arcPinsOf, type DependencyParser, isSameArc, withSuggestedArcs } from '../../tasks/dependency/parser'
import type { Stage, StageContext } from './stage'

export function dependencyStage({ trained }: StageContext<DependencyParser>): Stage {
  return {
    annotate(sentence) {
      const arcs = isApproved(sentence, 'dependencies') ? undefined : trained()?.parse(sentence, arcPinsOf(sentence))
      return arcs ? withSuggestedArcs(sentence, arcs) : sentence
    },
    suggest(sentence) {
      const pins = arcPinsOf(sentence)
      const analysis = trained()?.analyse(sentence, pins)
      if (!analysis) return { sentence, arcs: sentence.tokens.map(() => []) }
      const { arcs, candidates } = analysis
      const confidence = arcs.reduce((product, arc, word) => {
        return pins[word] ? product : product * (candidates[word].find((one) => isSameArc(one, arc))?.probability ?? 0)
      }, 1)
      return { sentence: withSuggestedArcs(sentence, arcs), arcs: candidates, doubt: 1 - confidence }
    },
  }
}
