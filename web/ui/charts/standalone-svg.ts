import { download } from '../../lib/download'

/** Properties that a child takes from its parent, so they are written only where they change. */
const INHERITED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
  'visibility',
]

function inlineStyles(original: Element, copy: Element, inherited: readonly string[]): void {
  const style = getComputedStyle(original)
  if (style.display === 'none' || original.hasAttribute('data-screen-only')) return copy.remove()
  for (const name of ['class', 'style', 'tabindex']) copy.removeAttribute(name)
  const values = INHERITED.map((name) => style.getPropertyValue(name))
  INHERITED.forEach((name, index) => {
    if (values[index] === inherited[index]) copy.removeAttribute(name)
    else copy.setAttribute(name, values[index])
  })
  if (style.opacity !== '1') copy.setAttribute('opacity', style.opacity)
  const copies = [...copy.children]
  copies.forEach((child, index) => inlineStyles(original.children[index], child, values))
}

/** The drawing as a file that needs no style sheet, in the light theme. What has `data-screen-only` is left out. */
function standaloneSvg(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement
  const page = document.documentElement.style
  const scheme = page.colorScheme
  page.colorScheme = 'light'
  inlineStyles(svg, copy, [])
  page.colorScheme = scheme
  const { width, height } = svg.hasAttribute('viewBox') ? svg.viewBox.baseVal : svg.getBoundingClientRect()
  if (!svg.hasAttribute('viewBox')) copy.setAttribute('viewBox', `0 0 ${width} ${height}`)
  copy.setAttribute('width', String(width))
  copy.setAttribute('height', String(height))
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`
}

/** `name` has no extension. */
export function downloadSvg(svg: SVGSVGElement, name: string): void {
  download(`${name}.svg`, standaloneSvg(svg), 'image/svg+xml')
}
