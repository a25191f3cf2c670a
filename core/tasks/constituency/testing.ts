// A tiny model-labelled treebank, for tests.
import type { Sentence } from '../../corpus/sentence'
import { treeSentenceOf } from '../../corpus/testing'

export const TREES: readonly Sentence[] = [
  '(S (NP the/DT owl/NN) (VP hunts/VBZ))',
  '(S (NP a/DT fox/NN) (VP sees/VBZ (NP the/DT owl/NN)))',
  '(S (NP the/DT vole/NN) (VP fears/VBZ (NP (NP the/DT bird/NN) (PP with/IN (NP a/DT beak/NN)))))',
  '(S (NP the/DT owl/NN) (VP takes/VBZ (NP a/DT vole/NN) (PP with/IN (NP a/DT claw/NN))))',
  '(S (NP (NP the/DT fox/NN) (PP in/IN (NP the/DT wood/NN))) (VP sleeps/VBZ))',
  '(S (NP a/DT vole/NN) (VP hides/VBZ (PP in/IN (NP the/DT grass/NN))))',
].map((line) => treeSentenceOf(line, { id: line, approved: { tags: 'read', tree: 'read' } }))
