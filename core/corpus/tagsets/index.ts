export { EAGLES_SHORT, shortTag } from './eagles'
export { BUILT_IN_TAGSETS, extendTagset, inferTagset } from './infer'
export { PENN } from './penn'
export { parseTagList } from './tag-list'
export { UPOS } from './upos'
export { PAROLE } from './parole'
export {
  attributesOf,
  categoriesOf,
  tagCategoryOf,
  describeFullTag,
  shortFormOf,
  withTagAttribute,
  withShortForm,
} from './positional'
export { examplesOf, withPlainMeanings } from './rows'
export { readTagset, writeTagset } from './text'
