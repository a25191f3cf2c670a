import { kindNameOf, type LayerId } from '../../core/corpus/layers/layer'
import { labelListOf, labelsOf } from '../../core/corpus/layers/project-layers'
import type { Setup } from '../../core/corpus/project'
import type { Colour, Tagset } from '../../core/corpus/tagset'
import { useCorpus } from '../project/corpus'

/** The colour families of `palette.css`. Put one in `data-class`, and use `var(--tint)`. */
export type ColourClass = 'noun' | 'verb' | 'modifier' | 'adverb' | 'linker' | 'pronoun' | 'other'

const MEMBERS: Record<ColourClass, string> = {
  noun: 'NOUN PROPN NP NX WHNP SN GRUP.NOM',
  verb: 'VERB AUX VP SV GRUP.VERB INFINITIU GERUNDI',
  modifier: 'ADJ NUM ADJP QP SADJ SA S.A GRUP.A PARTICIPI',
  adverb: 'ADV PART ADVP WHADVP PRT SADV GRUP.ADV NEG',
  linker: 'ADP CCONJ SCONJ PP WHPP SBAR CONJP SP PREP CONJ',
  pronoun: 'PRON DET SPEC RELATIU',
  other: 'PUNCT SYM X INTJ S ROOT TOP SENTENCE',
}
export const CLASS_OF_COLOUR: Record<Colour, ColourClass> = {
  blue: 'noun',
  red: 'verb',
  green: 'modifier',
  purple: 'adverb',
  brown: 'linker',
  teal: 'pronoun',
  grey: 'other',
}
const CLASSES = Object.keys(MEMBERS) as ColourClass[]
const CLASS_OF = new Map(CLASSES.flatMap((family) => MEMBERS[family].split(' ').map((name) => [name, family] as const)))

/** A tag with no universal equivalent still gets a steady colour, from its place in the tagset. */
export function classOfTag({ tags }: Pick<Tagset, 'tags'>, tag: string | undefined): ColourClass {
  const index = tags.findIndex(({ name }) => name === tag)
  if (index < 0) return 'other'
  const { colour } = tags[index]
  if (colour) return CLASS_OF_COLOUR[colour]
  return CLASS_OF.get(tags[index].upos ?? tags[index].name.toUpperCase()) ?? CLASSES[index % (CLASSES.length - 1)]
}

/** The open project's tagset may give the label a colour of its own. */
export function classOfPhrase(label: string): ColourClass {
  const tagset = useCorpus.getState().project?.tagset
  const isColoured = ({ name, colour }: Tagset['chunks'][number]): boolean =>
    !!colour && (label === name || label.startsWith(`${name}-`))
  const colour = (tagset?.chunks.find(isColoured) ?? tagset?.phrases.find(isColoured))?.colour
  if (colour) return CLASS_OF_COLOUR[colour]
  return CLASS_OF.get(label.toUpperCase().split(/[-=]/)[0]) ?? 'other'
}

/** A second line of labels is grey unless the user colours it, so that colour under a word means its word class. */
export function classOfLabel(setup: Setup, id: LayerId, name: string): ColourClass {
  const [tags, list] = [labelsOf(setup, id), labelListOf(id)]
  if (!['word', 'dependency'].includes(kindNameOf(id))) return list ? classOfPhrase(name) : classOfTag({ tags }, name)
  return list || tags.some((label) => label.name === name && label.colour) ? classOfTag({ tags }, name) : 'other'
}
