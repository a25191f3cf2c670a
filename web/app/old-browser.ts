import { notify } from '../lib/notices'
import { t } from './messages'

/** Without a segmenter many languages cannot be cut into words, and without `light-dark` there are no colours. */
export function warnOfOldBrowser(): void {
  if (!('Segmenter' in Intl) || !CSS.supports('color', 'light-dark(red, red)'))
    notify({ kind: 'error', text: t('oldBrowser') })
}
