import './full-tag.css'
import type { ReactNode } from 'react'
import type { AttributeValue, Tagset } from '../../../../core/corpus/tagset'
import {
  attributesOf,
  categoriesOf,
  describeFullTag,
  withTagAttribute,
} from '../../../../core/corpus/tagsets/positional'
import { defineMessages, say } from '../../../lib/i18n/messages'
import { type FieldChoice, SelectField } from '../../../ui/controls/fields'

const t = defineMessages('fullTag', { category: ['category', 'categoría'] })

interface Props {
  readonly tagset: Tagset
  /** A full tag. A short one will do: the attributes that it lacks show as not specified. */
  readonly value: string
  /** The category and the type are attributes too, so the short form may change: see `shortFormOf`. */
  onChange(fullTag: string): void
}

function choicesOf(values: readonly AttributeValue[], current: string): FieldChoice<string>[] {
  const choices = values.map(({ code, meaning }) => ({ value: code, title: say(meaning) }))
  const isListed = current === '0' || values.some(({ code }) => code === current)
  return isListed ? choices : [...choices, { value: current, title: current }]
}

/** Shows a full tag in words, with a field for each attribute. It shows nothing for a flat tagset. */
export function FullTagFields({ tagset, value, onChange }: Props): ReactNode {
  const categories = categoriesOf(tagset)
  if (categories.length === 0) return null
  const first = value.charAt(0).toUpperCase()
  const words = describeFullTag(tagset, value)
  return (
    <div className="full-tag">
      <p aria-live="polite">
        <code>{value}</code> {words && say(words)}
      </p>
      <SelectField
        label={t('category')}
        choices={choicesOf(categories, first)}
        value={first}
        onChange={(code) => onChange(withTagAttribute(tagset, value, 0, code))}
      />
      {attributesOf(tagset, value)
        .filter(({ attribute }) => attribute.values.length > 0)
        .map(({ position, attribute, code }) => (
          <SelectField
            key={position}
            label={say(attribute.name)}
            choices={[{ value: '0', title: '–' }, ...choicesOf(attribute.values, code)]}
            value={code}
            onChange={(next) => onChange(withTagAttribute(tagset, value, position, next))}
          />
        ))}
    </div>
  )
}
