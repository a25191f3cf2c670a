import './charts.css'
import { Download } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { Button } from '../controls/Button'
import { t } from './messages'
import { downloadSvg } from './standalone-svg'

interface Props {
  readonly title: string
  /** Without an extension. By default, the title. */
  readonly fileName?: string
  /** More controls, beside the download button. */
  readonly tools?: ReactNode
  /** Holds the `svg` to download. It scrolls if it is too wide. */
  readonly children: ReactNode
}

/** Gives any drawing a caption and a button that downloads it. */
export function Figure({ title, fileName = title, tools, children }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null)
  const save = (): void => {
    const svg = body.current?.querySelector<SVGSVGElement>('svg:not(.lucide)')
    if (svg) downloadSvg(svg, fileName)
  }
  return (
    <figure className="figure">
      <figcaption className="row">
        <b className="grow">{title}</b>
        {tools}
        <Button look="quiet" aria-label={t('downloadOf', { title })} onPress={save}>
          <Download aria-hidden /> {t('download')}
        </Button>
      </figcaption>
      <div ref={body} className="figure-body" role="group" aria-label={title} tabIndex={0}>
        {children}
      </div>
    </figure>
  )
}
