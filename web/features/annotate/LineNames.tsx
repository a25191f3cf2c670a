import { memo, type ReactNode } from 'react'
import { type LayerId, layerTitle } from '../../../core/corpus/layers/layer'
import { say } from '../../lib/i18n/messages'
import type { Line } from '../../workspace/layer-editor'
import { heightOf } from './columns'
import type { WrappedRow } from './use-wrapped-rows'
import { withHeight } from './WordCell'

interface Props {
  readonly lines: readonly Line[]
  readonly rows: readonly WrappedRow[]
  readonly hasMultiwords: boolean
  readonly inHand: LayerId | undefined
}

/** The margin, which names the lines beside each row of words. */
export const LineNames = memo(function LineNames({ lines, rows, hasMultiwords, inHand }: Props): ReactNode {
  const name = (line: Line): ReactNode => (
    <span
      key={line.layer.id}
      className="line-name clipped"
      style={withHeight(heightOf(line))}
      title={say(layerTitle(line.layer))}
      data-line={line.layer.id}
      data-look={line.values?.[0].look ?? 'spans'}
      data-in-hand={line.layer.id === inHand || undefined}
    >
      {say(layerTitle(line.layer))}
    </span>
  )
  const names = (
    <>
      {lines.filter(({ spans, isAbove }) => spans ?? isAbove).map(name)}
      {hasMultiwords && <span className="multiword" />}
      <span className="form-line" />
      {lines.filter(({ values, isAbove }) => values && !isAbove).map(name)}
    </>
  )
  return (
    <div className="line-names" aria-hidden>
      <div style={{ paddingTop: rows.at(0)?.above }}>{names}</div>
      {rows.slice(1).map(({ top, above }, row) => (
        <div key={row} style={{ top, paddingTop: above }}>
          {names}
        </div>
      ))}
    </div>
  )
})
