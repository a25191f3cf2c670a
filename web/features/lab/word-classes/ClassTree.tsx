import { cluster, hierarchy } from 'd3-hierarchy'
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react'
import { Figure } from '../../../ui/charts/Figure'
import { t } from './messages'

interface Props {
  /** Each class's words, commonest first. */
  readonly members: ReadonlyMap<string, readonly string[]>
  readonly tags: ReadonlyMap<string, string>
  readonly current: string
  onPick(name: string): void
}

interface Branch {
  readonly name?: string
  readonly children?: readonly Branch[]
}

const [ROW, TREE_WIDTH, TAG_WIDTH, WIDTH, LETTERS] = [22, 130, 52, 580, 58]

/** A class's name is its bit-string path in the hierarchy. Classes with other names become children of the root. */
function branchOf(names: readonly string[], depth: number): Branch {
  if (names.length === 1) return { name: names[0] }
  if (names.some((name) => !/^1[01]*$/.test(name) || name.length <= depth))
    return { children: names.map((name) => ({ name })) }
  const sides = ['0', '1'].map((bit) => names.filter((name) => name[depth] === bit)).filter(({ length }) => length > 0)
  return { children: sides.map((side) => branchOf(side, depth + 1)) }
}

function sampleOf(words: readonly string[] = []): string {
  const text = words.slice(0, 20).join('  ')
  return text.length > LETTERS ? `${text.slice(0, LETTERS)}…` : text
}

export function ClassTree({ members, tags, current, onPick }: Props): ReactNode {
  const height = members.size * ROW
  const root = useMemo(
    () =>
      cluster<Branch>()
        .size([height, TREE_WIDTH - 8])
        .separation(() => 1)(hierarchy(branchOf([...members.keys()], 1))),
    [members, height],
  )
  const leaves = root.leaves().map(({ x, data }) => ({ name: data.name ?? '', y: root.children ? x : ROW / 2 }))
  const currentIndex = leaves.findIndex(({ name }) => name === current)
  const marked = useRef<SVGGElement>(null)
  useEffect(() => {
    if (marked.current?.ownerSVGElement === document.activeElement) marked.current?.scrollIntoView({ block: 'nearest' })
  }, [current])
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = leaves[currentIndex + (event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : NaN)]
    if (!next) return
    event.preventDefault()
    onPick(next.name)
  }
  return (
    <Figure title={t('hierarchy')}>
      <svg
        className="class-tree"
        width={WIDTH}
        height={height}
        role="listbox"
        aria-label={t('hierarchy')}
        aria-activedescendant={`class-${currentIndex}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <path
          d={root
            .links()
            .map(({ source, target }) => `M${source.y + 2},${source.x}V${target.x}H${target.y + 2}`)
            .join('')}
        />
        {leaves.map(({ name, y }, index) => (
          <g
            key={name}
            id={`class-${index}`}
            ref={index === currentIndex ? marked : undefined}
            role="option"
            aria-selected={index === currentIndex}
            transform={`translate(${TREE_WIDTH} ${y})`}
            onClick={() => onPick(name)}
          >
            <rect x={-4} y={-ROW / 2} width={WIDTH - TREE_WIDTH + 4} height={ROW} rx={4} />
            <text className="label" y={4}>
              {tags.get(name)}
            </text>
            <text className="prose" x={tags.size > 0 ? TAG_WIDTH : 0} y={4}>
              {sampleOf(members.get(name))}
            </text>
          </g>
        ))}
      </svg>
    </Figure>
  )
}
