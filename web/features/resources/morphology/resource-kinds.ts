import { COMPILERS, type MorphologyKind } from '../../../../core/tasks/morphology/resources'
import type { ResourceKind } from '../../../workspace/ResourceEditor'
import { t } from './messages'

const kindOf = (id: MorphologyKind, title: ResourceKind['title'], extension: string): ResourceKind => ({
  id,
  title,
  extension,
  check: (text) => COMPILERS[id](text).faults,
})

export const DICTIONARY = kindOf('dictionary', t.both('dictionary'), 'src')
export const INFLECTION = kindOf('inflection', t.both('inflection'), 'smorph')
export const TWO_LEVEL = kindOf('two-level', t.both('twoLevel'), 'twol')
