import { type ReactNode, useState } from 'react'
import { textOf } from '../../../../core/corpus/sentence'
import { writeEps } from '../../../../core/drawing/eps'
import { writeForest, writeLatex } from '../../../../core/drawing/latex'
import { writeSvg } from '../../../../core/drawing/svg'
import { closeDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { describeError } from '../../../lib/i18n/errors'
import { notify } from '../../../lib/notices'
import { currentProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { RadioField } from '../../../ui/controls/fields'
import { bitmapOf, figureFor, writePng } from '../../../workspace/tree-figures/figure-files'
import { t } from './messages'
import { treeSentence, useOpenTree } from './open-tree'
import { useTreePreferences } from './preferences'

const FORMATS = [
  { value: 'svg', title: 'SVG', about: 'svgHint' },
  { value: 'png', title: 'PNG', about: 'pngHint' },
  { value: 'eps', title: 'EPS', about: 'epsHint' },
  { value: 'tex', title: 'LaTeX', about: 'latexHint' },
] as const
type Extension = (typeof FORMATS)[number]['value']

const closeAfter = (work: () => Promise<void>) => (): Promise<void> =>
  work().then(closeDialog, (error: unknown) => notify({ kind: 'error', text: describeError(error) }))

export function ExportTreeDialog(): ReactNode {
  const [extension, setExtension] = useState<Extension>('svg')
  const [{ sentence, folded, figure, svg }] = useState(() => {
    const [sentence, { folded }] = [treeSentence(), useOpenTree.getState()]
    const figure = figureFor(sentence, useTreePreferences.getState().spacing, folded)
    return { sentence, folded, figure, svg: writeSvg(figure, textOf(sentence)) }
  })
  const writers: Record<Extension, () => string | Promise<Blob>> = {
    svg: () => svg,
    png: () => writePng(figure),
    eps: () => writeEps(figure, bitmapOf),
    tex: () => writeLatex(sentence, folded),
  }
  const save = closeAfter(async () => {
    download(`${currentProject().name}-${useCursor.getState().sentence + 1}.${extension}`, await writers[extension]())
  })
  const copy = closeAfter(async () => {
    await navigator.clipboard.writeText(writeForest(sentence, folded))
    notify({ text: t('copied') })
  })
  return (
    <Dialog
      title={t('exportTitle')}
      action={{ title: t('exportAction'), run: save }}
      footer={extension === 'tex' && 'clipboard' in navigator && <Button onPress={copy}>{t('copyForest')}</Button>}
    >
      <img className="tree-preview" alt={t('preview')} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      <RadioField
        label={t('format')}
        choices={FORMATS.map(({ value, title, about }) => ({ value, title, hint: t(about) }))}
        value={extension}
        onChange={setExtension}
      />
    </Dialog>
  )
}
