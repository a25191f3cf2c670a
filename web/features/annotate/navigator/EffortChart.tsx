import { axisBottom, axisLeft } from 'd3-axis'
import { scaleLinear } from 'd3-scale'
import { select } from 'd3-selection'
import { area, curveMonotoneX, line } from 'd3-shape'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { Sentence } from '../../../../core/corpus/sentence'
import { formatNumber } from '../../../lib/i18n/numbers'
import { useSize } from '../../../ui/controls/use-size'
import { effortCurve, type EffortPoint } from './effort'
import { t } from './messages'

const HEIGHT = 70
const MARGIN = { top: 6, right: 12, bottom: 16, left: 24 }

function draw(element: SVGSVGElement, points: readonly EffortPoint[], width: number): void {
  const x = scaleLinear([points[0].words, points[points.length - 1].words], [MARGIN.left, width - MARGIN.right])
  const y = scaleLinear([0, Math.max(5, ...points.map(({ rate }) => rate))], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(
    2,
  )
  const xOf = ({ words }: EffortPoint): number => x(words)
  const yOf = ({ rate }: EffortPoint): number => y(rate)
  const svg = select(element)
  svg.selectChildren().remove()
  svg
    .append('g')
    .attr('transform', `translate(${MARGIN.left})`)
    .call(
      axisLeft(y)
        .ticks(2)
        .tickSize(MARGIN.left + MARGIN.right - width),
    )
  svg
    .append('g')
    .attr('transform', `translate(0 ${y(0)})`)
    .call(axisBottom(x).ticks(3, '~s').tickSize(2))
  svg
    .append('path')
    .attr('class', 'effort-area')
    .attr('d', area(xOf, y(0), yOf).curve(curveMonotoneX)(points))
  svg.append('path').attr('class', 'effort-line').attr('d', line(xOf, yOf).curve(curveMonotoneX)(points))
}

interface Props {
  readonly sentences: readonly Sentence[]
  readonly layer: LayerId
  readonly isMain: boolean
}

export default function EffortChart({ sentences, layer, isMain }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const svg = useRef<SVGSVGElement>(null)
  const { width } = useSize(frame)
  const points = useMemo(() => effortCurve(sentences, layer, isMain), [sentences, layer, isMain])
  const last = points.at(-1)
  useEffect(() => {
    if (svg.current && width > 0) draw(svg.current, points, width)
  }, [points, width])
  return (
    <div ref={frame}>
      <p className="row">
        <span className="grow hint">{t('effort')}</span>
        <b data-testid="effort">{last && formatNumber(last.rate, 1)}</b>
      </p>
      {last && points.length > 1 ? (
        <svg
          ref={svg}
          className="chart"
          width="100%"
          height={HEIGHT}
          role="img"
          aria-label={t('effortSummary', {
            first: formatNumber(points[0].rate, 1),
            last: formatNumber(last.rate, 1),
            words: last.words,
          })}
        />
      ) : (
        <p className="hint effort-empty">{t('noEffort')}</p>
      )}
    </div>
  )
}
