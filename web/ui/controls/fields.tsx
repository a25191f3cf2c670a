import { type ReactNode, useId } from 'react'

interface FieldProps<Value> {
  readonly label: string
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean
  readonly hint?: ReactNode
  readonly value: Value
  onChange(value: NoInfer<Value>): void
}

export interface FieldChoice<Value> {
  readonly value: Value
  readonly title: string
  readonly hint?: string
}

interface FrameProps extends Pick<FieldProps<unknown>, 'label' | 'hideLabel' | 'hint'> {
  children(props: { id: string; 'aria-describedby'?: string }): ReactNode
}

function Frame({ label, hideLabel, hint, children }: FrameProps): ReactNode {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  )
}

interface TextFieldProps extends FieldProps<string> {
  /** Makes it a text area. */
  readonly rows?: number
  readonly type?: 'text' | 'search' | 'number'
  readonly placeholder?: string
  readonly autoFocus?: boolean
  /** The id of a `datalist` of suggestions. */
  readonly list?: string
}

export function TextField({
  rows,
  type = 'text',
  placeholder,
  autoFocus,
  list,
  value,
  onChange,
  ...frame
}: TextFieldProps): ReactNode {
  // Spell checking is off because some browsers send the text away to do it.
  const shared = { value, placeholder, autoFocus, spellCheck: false, autoComplete: 'off', dir: 'auto' }
  return (
    <Frame {...frame}>
      {(props) =>
        rows ? (
          <textarea {...props} {...shared} rows={rows} onChange={(event) => onChange(event.target.value)} />
        ) : (
          <input
            {...props}
            {...shared}
            type={type}
            list={list}
            step={type === 'number' ? 'any' : undefined}
            onChange={(event) => onChange(event.target.value)}
          />
        )
      }
    </Frame>
  )
}

type ChoiceProps<Value> = FieldProps<Value> & { readonly choices: readonly FieldChoice<Value>[] }

export function SelectField<Value extends string>({
  choices,
  value,
  onChange,
  ...frame
}: ChoiceProps<Value>): ReactNode {
  return (
    <Frame {...frame}>
      {(props) => (
        <select {...props} value={value} onChange={(event) => onChange(event.target.value as Value)}>
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.title}
            </option>
          ))}
        </select>
      )}
    </Frame>
  )
}

export function RadioField<Value extends string>({
  label,
  hideLabel,
  choices,
  value,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const name = useId()
  return (
    <fieldset className="field">
      <legend className={hideLabel ? 'visually-hidden' : undefined}>{label}</legend>
      <div className="radios">
        {choices.map((choice) => (
          <label key={choice.value} className="radio">
            <input type="radio" name={name} checked={choice.value === value} onChange={() => onChange(choice.value)} />
            <span>
              {choice.title}
              {choice.hint && <span className="hint">{choice.hint}</span>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  )
}

export function CheckField({ label, hideLabel, hint, value, onChange }: FieldProps<boolean>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      <span className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
        {hint && <span className="hint">{hint}</span>}
      </span>
    </label>
  )
}
