import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Attribute, AttributeValue, Category } from '../../../../core/corpus/tagset'
import { categoriesOf, tagCategoryOf, withShortForm } from '../../../../core/corpus/tagsets'
import { showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { Button, IconButton } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { changeTagset } from './change-tagset'
import { FullTagFields } from './FullTagFields'
import { t } from './messages'
import { PositionDialog } from './PositionDialog'

/** The list with `next` in place of `old`. Appends if there is no `old`, and removes if there is no `next`. */
function replacing<Item>(items: readonly Item[], old: Item | undefined, next?: Item): Item[] {
  const added = next ? [next] : []
  return old ? items.flatMap((item) => (item === old ? added : [item])) : [...items, ...added]
}

function ValueButton({ value, onPress }: { value: AttributeValue; onPress(): void }): ReactNode {
  return (
    <Button look="quiet" onPress={onPress}>
      <code>{value.code}</code> {say(value.meaning)}
    </Button>
  )
}

interface ColumnProps {
  readonly attribute: Attribute
  readonly position: number
  readonly isShort: boolean
  /** Only the last attribute can be deleted: deleting another would shift the positions after it. */
  readonly isLast: boolean
  onChange(attribute?: Attribute): void
}

function AttributeColumn({ attribute, position, isShort, isLast, onChange }: ColumnProps): ReactNode {
  const { name, values } = attribute
  const editName = (): void =>
    showDialog(
      <PositionDialog
        title={t('attribute')}
        meaning={name}
        onSave={({ meaning }) => onChange({ name: meaning, values })}
        onDelete={isLast ? () => onChange() : undefined}
      />,
    )
  const editValue = (old?: AttributeValue): void =>
    showDialog(
      <PositionDialog
        title={`${t('value')}: ${say(name)}`}
        {...old}
        others={values.filter((value) => value !== old)}
        onSave={(value) => onChange({ name, values: replacing(values, old, value) })}
        onDelete={old && (() => onChange({ name, values: replacing(values, old) }))}
      />,
    )
  return (
    <div role="group" aria-label={say(name)} data-short={isShort || undefined}>
      <Button look="quiet" onPress={editName}>
        <span className="eyebrow">
          {position} · {say(name)}
        </span>
      </Button>
      {values.map((value) => (
        <ValueButton key={value.code} value={value} onPress={() => editValue(value)} />
      ))}
      <IconButton icon={Plus} label={t('addValue', { name: say(name) })} onPress={() => editValue()} />
    </div>
  )
}

/** The attributes and values of one category at a time, as in figure 7.1 of Pla (2000). */
export function Positions(): ReactNode {
  const { tagset } = useProject()
  const categories = categoriesOf(tagset)
  const [typed, setTyped] = useState<string>()
  const sample = typed ?? withShortForm(tagset, '', categories.at(0)?.code ?? '')
  const category = tagCategoryOf(tagset, sample) ?? categories.at(0)
  const store = (old: Category | undefined, next?: Category): void => {
    changeTagset({ ...tagset, categories: replacing(categories, old, next) })
    if (next?.code !== category?.code) setTyped(next?.code)
  }
  const editCategory = (old?: Category): void =>
    showDialog(
      <PositionDialog
        title={t('category')}
        code={old?.code}
        meaning={old?.meaning}
        shortLength={old?.shortLength ?? 2}
        others={categories.filter((other) => other !== old)}
        onSave={(value, shortLength) => store(old, { ...value, shortLength, attributes: old?.attributes ?? [] })}
        onDelete={old && (() => store(old))}
      />,
    )
  const storeAttribute = (old: Attribute | undefined, next?: Attribute): void =>
    category && store(category, { ...category, attributes: replacing(category.attributes, old, next) })
  const addAttribute = (): void =>
    showDialog(
      <PositionDialog
        title={t('attribute')}
        onSave={({ meaning }) => storeAttribute(undefined, { name: meaning, values: [] })}
      />,
    )
  return (
    <>
      <div className="row tagset-categories" role="group" aria-label={t('category')}>
        {!category && <p className="hint">{t('flat')}</p>}
        {categories.map(({ code, meaning }) => (
          <Button
            key={code}
            aria-pressed={code === category?.code}
            onPress={() => setTyped(withShortForm(tagset, '', code))}
          >
            <code>{code}</code> {say(meaning)}
          </Button>
        ))}
        <Button look="link" onPress={() => editCategory()}>
          {t('addCategory')}
        </Button>
      </div>
      {category && (
        <>
          <div className="tagset-positions">
            <div data-short>
              <span className="eyebrow">1 · {t('category')}</span>
              <ValueButton value={category} onPress={() => editCategory(category)} />
            </div>
            {category.attributes.map((attribute, index, { length }) => (
              <AttributeColumn
                key={index}
                attribute={attribute}
                position={index + 2}
                isShort={index + 1 < category.shortLength}
                isLast={index === length - 1}
                onChange={(next) => storeAttribute(attribute, next)}
              />
            ))}
          </div>
          <div className="row">
            <p className="hint grow">{t('unspecified')}</p>
            <Button onPress={addAttribute}>{t('addAttribute')}</Button>
          </div>
          <div className="card tagset-trial">
            <TextField label={t('tryTag')} value={sample} onChange={setTyped} />
            <FullTagFields tagset={tagset} value={sample} onChange={setTyped} />
          </div>
        </>
      )}
    </>
  )
}
