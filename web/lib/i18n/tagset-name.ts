import type { Tagset } from '../../../core/corpus/tagset'
import { say } from './messages'

/** A tagset that nobody has named is stored as "Custom", whatever the language of the interface. */
export function tagsetName({ name }: Tagset): string {
  return name === 'Custom' ? say({ en: name, es: 'Propio' }) : name
}
