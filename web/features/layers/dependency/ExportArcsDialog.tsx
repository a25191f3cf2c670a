import { type ReactNode, useMemo, useState } from 'react'
import { textOf } from '../../../../core/corpus/sentence'
import {
  arcFigure,
  dependencyTreeFigure,
  writeTikzDependency,
  writeTikzDocument,
} from '../../../../core/drawing/dependency-figures'
import { writeSvg } from '../../../../core/drawing/svg'
import { closeDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { notify, notifyError } from '../../../lib/notices'
import { currentProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { RadioField } from '../../../ui/controls/fields'
import { directionOf } from '../../../workspace/direction'
import { shownSentence } from '../../../workspace/open-sentence'
import { measureForFigures, writePng } from '../../../workspace/tree-figures/figure-files'
import { t } from './messages'

const FORMATS = [
  { value: 'svg', title: 'SVG', about: 'svgHint' },
  { value: 'png', title: 'PNG', about: 'pngHint' },
  { value: 'tex', title: 'LaTeX', about: 'latexHint' },
] as const
const DRAWINGS = { arcs: arcFigure, tree: dependencyTreeFigure }

export function ExportArcsDialog(): ReactNode {
  const [sentence] = useState(shownSentence)
  const [extension, setExtension] = useState<(typeof FORMATS)[number]['value']>('svg')
  const [chosen, setChosen] = useState<keyof typeof DRAWINGS>('arcs')
  const [direction, drawing] = [directionOf(sentence), extension === 'tex' ? 'arcs' : chosen] as const
  const figure = useMemo(
    () => DRAWINGS[drawing](sentence, { measure: measureForFigures(), direction }),
    [sentence, drawing, direction],
  )
  const svg = writeSvg(figure, textOf(sentence))
  const save = async (): Promise<void> => {
    const writers = { svg: () => svg, png: () => writePng(figure), tex: () => writeTikzDocument(sentence, direction) }
    download(`${currentProject().name}-${useCursor.getState().sentence + 1}.${extension}`, await writers[extension]())
  }
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(writeTikzDependency(sentence, direction))
    notify({ text: t('copied') })
  }
  return (
    <Dialog
      title={t('exportTitle')}
      action={{ title: t('exportAction'), run: () => save().then(closeDialog, notifyError) }}
      footer={
        extension === 'tex' &&
        'clipboard' in navigator && (
          <Button onPress={() => copy().then(closeDialog, notifyError)}>{t('copyTikz')}</Button>
        )
      }
    >
      <img className="arc-preview" alt={t('preview')} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      <RadioField
        label={t('format')}
        choices={FORMATS.map(({ value, title, about }) => ({ value, title, hint: t(about) }))}
        value={extension}
        onChange={setExtension}
      />
      {extension !== 'tex' && (
        <RadioField
          label={t('drawing')}
          choices={(['arcs', 'tree'] as const).map((value) => ({ value, title: t(value) }))}
          value={chosen}
          onChange={setChosen}
        />
      )}
    </Dialog>
  )
}
