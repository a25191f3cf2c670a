import { type ReactNode, useId } from 'react'
import type { MethodChoice, OptionValue } from '../../../core/corpus/project'
import type { Method, OptionDefinition, Trained } from '../../../core/ml/method'
import { checkOptions } from '../../../core/ml/options'
import { describeError } from '../../lib/i18n/errors'
import { say } from '../../lib/i18n/messages'
import { CheckField, SelectField, TextField } from '../controls/fields'
import { Message } from '../controls/Message'

type MethodInfo = Pick<Method<Trained>, 'name' | 'title' | 'description' | 'options'>

/** Why the choice's options are not valid, if they are not. */
export function optionsError(methods: readonly MethodInfo[], choice: MethodChoice): string | undefined {
  try {
    checkOptions(methods.find(({ name }) => name === choice.method) ?? methods[0], choice.options)
  } catch (error) {
    return describeError(error)
  }
}

function OptionField({
  option,
  value,
  onChange,
}: {
  option: OptionDefinition
  value: OptionValue
  onChange(value: OptionValue): void
}): ReactNode {
  const listId = useId()
  const field = { label: option.name, hint: say(option.meaning), onChange }
  if (typeof option.default === 'boolean') return <CheckField {...field} value={value === true} />
  if (option.choices && !option.open) {
    return (
      <SelectField
        {...field}
        value={String(value)}
        choices={option.choices.map((name) => ({ value: name, title: name }))}
      />
    )
  }
  return (
    <div>
      <TextField
        {...field}
        list={listId}
        type={typeof option.default === 'number' ? 'number' : 'text'}
        value={String(value)}
      />
      <datalist id={listId}>
        {option.choices?.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  )
}

interface Props {
  readonly label: string
  readonly methods: readonly MethodInfo[]
  readonly value: MethodChoice
  /** Options may be as typed: `checkOptions` gives them their types. */
  onChange(choice: MethodChoice): void
}

/** Picks a method from a registry, and sets its options. */
export function MethodFields({ label, methods, value, onChange }: Props): ReactNode {
  const method = methods.find(({ name }) => name === value.method) ?? methods[0]
  const problem = optionsError(methods, value)
  return (
    <div className="stack">
      <SelectField
        label={label}
        hint={say(method.description)}
        value={method.name}
        choices={methods.map(({ name, title }) => ({ value: name, title: say(title) }))}
        onChange={(name) => onChange({ method: name })}
      />
      {method.options.length > 0 && (
        <div className="columns method-options">
          {method.options.map((option) => (
            <OptionField
              key={`${method.name} ${option.name}`}
              option={option}
              value={value.options?.[option.name] ?? option.default}
              onChange={(typed) =>
                onChange({ method: method.name, options: { ...value.options, [option.name]: typed } })
              }
            />
          ))}
        </div>
      )}
      {problem && <Message kind="error">{problem}</Message>}
    </div>
  )
}
