import { type KeyboardEvent, type ReactNode, type Ref, useEffect, useId, useState } from 'react'

export interface PickerOption {
  readonly id: string
  readonly content: ReactNode
  pick(): void
}

interface Props {
  readonly label: string
  readonly query: string
  readonly options: readonly PickerOption[]
  readonly empty?: string
  readonly autoFocus?: boolean
  readonly inputRef?: Ref<HTMLInputElement>
  onQuery(query: string): void
  onEscape?(): void
}

/** Enough to fill a tall list. Further options are drawn on hover or after an arrow key, which keeps typing quick. */
const initiallyShown = Math.max(16, Math.ceil((globalThis.screen?.height ?? 0) / 40))

/** A search field over a list that is always open. Enter takes the first match at once, however fast one types. */
export function Picker({ label, query, options, empty, autoFocus, inputRef, onQuery, onEscape }: Props): ReactNode {
  const id = useId()
  const [highlighted, setHighlighted] = useState(0)
  const [isHovered, setHovered] = useState(false)
  const active = Math.min(highlighted, options.length - 1)

  useEffect(() => {
    if (highlighted > 0 || query) document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' })
  }, [id, active, highlighted, query])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'ArrowDown') setHighlighted(Math.min(active + 1, options.length - 1))
    else if (event.key === 'ArrowUp') setHighlighted(Math.max(active - 1, 0))
    else if (event.key === 'Enter') options[active]?.pick()
    else if (event.key === 'Escape' && onEscape) onEscape()
    else return
    event.preventDefault()
  }

  return (
    <div className="picker" onPointerEnter={() => setHovered(true)} onPointerLeave={() => setHovered(false)}>
      <input
        ref={inputRef}
        role="combobox"
        aria-label={label}
        aria-expanded={options.length > 0}
        aria-controls={id}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        placeholder={label}
        autoFocus={autoFocus}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onKeyDown={onKeyDown}
        onBlur={() => setHighlighted(0)}
        onChange={(event) => {
          setHighlighted(0)
          onQuery(event.target.value)
        }}
      />
      {options.length === 0 && empty && <p className="hint">{empty}</p>}
      <ul id={id} role="listbox" aria-label={label} className="picker-options" hidden={options.length === 0}>
        {(isHovered || highlighted > 0 ? options : options.slice(0, initiallyShown)).map((option, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={option.pick}
          >
            {option.content}
          </li>
        ))}
      </ul>
    </div>
  )
}
