import { type KindName, kindNameOf, type LayerDefinition } from '../../../core/corpus/layers/layer'
import { labelsOf, shownLayers } from '../../../core/corpus/layers/project-layers'
import type { Setup } from '../../../core/corpus/project'
import { attributesOf } from '../../../core/search/attributes'
import { literally } from '../../../core/search/cql-syntax'
import type { Query } from './search.worker'
import { t } from './texts'

type Example = readonly [query: string, meaning: string]

const TREE_EXAMPLES = [
  ['@NP < PP', 'childExample'],
  ['VP !<< /^VB/', 'negationExample'],
  ['NP $. VP', 'sisterExample'],
  ['PP , NN|NNS', 'orderExample'],
] as const

const GREW_EXAMPLES = [
  ['pattern { V [upos=VERB]; V -[obj]-> O }', 'objectExample'],
  ['pattern { V [upos=VERB] } without { V -[1=nsubj]-> S }', 'withoutExample'],
  ['pattern { H -[nsubj|csubj]-> S; H << S }', 'inversionExample'],
  ['pattern { N -[det]-> D; N.Number <> D.Number }', 'agreementExample'],
] as const

function examplesOf(setup: Setup, name: string, { id }: LayerDefinition): Example[] {
  const labels = labelsOf(setup, id).map((label) => label.name)
  const label = labels.find((one) => /^\p{L}/u.test(one))
  const ofWords: Example[] = label
    ? [[`[${name}="${literally(label)}"] @[]`, t('markExample', { label })]]
    : [[`[${name}=""]`, t('emptyExample', { name })]]
  const byKind: Record<KindName, Example[]> = {
    word: ofWords,
    dependency: [...ofWords, ['[head_word="a.*"]', t('headExample')]],
    spans: [[`<${name}/> <${name}/>`, t('spansExample')]],
    sentence: [[`<s ${name}=".*1.*"/>`, t('sentenceExample', { name })]],
    constituency: [],
  }
  return byKind[kindNameOf(id)]
}

const MOST_OF_A_KIND = 2

/** CQL's examples use the project's own layers and labels. */
export function examplesFor(language: Query['language'], setup: Setup): Example[] {
  if (language === 'tregex') return TREE_EXAMPLES.map(([query, meaning]) => [query, t(meaning)])
  if (language === 'grew') return GREW_EXAMPLES.map(([query, meaning]) => [query, t(meaning)])
  const all = attributesOf(shownLayers(setup))
  const kinds = all.map(({ layer }) => kindNameOf(layer.id))
  const few = all.filter((_, at) => kinds.slice(0, at).filter((kind) => kind === kinds[at]).length < MOST_OF_A_KIND)
  return [
    ...few.flatMap(({ name, layer }) => examplesOf(setup, name, layer)),
    ['"a.*"%c []{0,2} "[.?!]"', t('sequenceExample')],
    ['<s> [word="\\p{Ll}.*"]', t('edgeExample')],
  ]
}
