import { type ReactNode, useState } from 'react'
import type { LabelDefinition, LabelList } from '../../../../core/corpus/tagset'
import { categoryOf } from '../../../../core/corpus/tree'
import { splitLabel } from '../../../../core/corpus/tree-labels'
import { nameOf } from '../../../../core/corpus/tree-outline'
import { say } from '../../../lib/i18n/messages'
import { formatPercent } from '../../../lib/i18n/numbers'
import { currentProject } from '../../../project/corpus'
import { Keys } from '../../../ui/commands/Keys'
import { Picker, type PickerOption } from '../../../ui/controls/Picker'
import { applyOrConfirm } from '../../../workspace/NewLabelDialog'
import { type RankedLabel, rankLabels } from '../../../workspace/rank-labels'
import { classOfPhrase, classOfTag, type ColourClass } from '../../../workspace/word-class'
import { addEmpty, groupSelection, relabelFocus, selectedText, switchRole } from './actions'
import { NUMBERED, tagsForFocus } from './edit-commands'
import { EMPTY_ELEMENTS, treeLabels } from './labels'
import { t } from './messages'
import { focusDrawing, focusedPlace, openPicker, type PickerKind, treeSentence, useOpenTree } from './open-tree'

interface Menu {
  readonly title: string
  /** The tagset's list that the names come from. Empty elements have none. */
  readonly list?: LabelList
  /** The names that the node has now. */
  readonly current?: readonly (string | undefined)[]
  matches(query: string): RankedLabel[]
  keysOf?(label: LabelDefinition, rank: number): string | undefined
  classOf?(name: string): ColourClass
  apply(name: string): void
}

const numberKey = (_: unknown, rank: number): string | undefined => (rank < NUMBERED ? String(rank + 1) : undefined)

/** The tagset's labels, and any others that this tree has. */
function availablePhraseLabels(): LabelDefinition[] {
  const defined = treeLabels(currentProject().tagset).phrases
  const used = useOpenTree
    .getState()
    .outline.flatMap(({ node }) => (node.kind === 'phrase' && categoryOf(node.label)) || [])
  const others = [...new Set(used)].filter((name) => !defined.some((label) => label.name === name))
  return [...defined, ...others.map((name) => ({ name }))]
}

function menuFor(kind: PickerKind): Menu {
  const { tagset } = currentProject()
  const place = focusedPlace()
  const { category, roles } = splitLabel(nameOf(place))
  const among = (labels: readonly LabelDefinition[]) => (query: string) => rankLabels(labels, query)
  const empties = { title: t('findEmpty'), matches: among(EMPTY_ELEMENTS) }
  const phrases = { list: 'phrases' as const, matches: among(availablePhraseLabels()), classOf: classOfPhrase }
  if (kind === 'group') return { ...phrases, title: t('findGroup'), keysOf: ({ key }) => key, apply: groupSelection }
  if (kind === 'before' || kind === 'after') return { ...empties, apply: (form) => addEmpty(kind, form) }
  if (kind === 'role') {
    const listed = treeLabels(tagset).roles
    const unlisted = roles.filter((role) => !listed.some(({ name }) => name === role))
    const all = [...listed, ...unlisted.map((name): LabelDefinition => ({ name }))]
    const matches = (query: string): RankedLabel[] => {
      const keyed = all.filter(({ key }) => key === query)
      return [
        ...keyed,
        ...rankLabels(
          all.filter((role) => !keyed.includes(role)),
          query,
        ),
      ]
    }
    const keysOf = (role: LabelDefinition, rank: number): string | undefined =>
      rank < listed.length ? numberKey(role, rank) : undefined
    return { title: t('findRole'), list: 'roles', current: roles, matches, keysOf, apply: switchRole }
  }
  const relabelling = { current: [category], apply: relabelFocus }
  if (place.node.kind === 'empty') return { ...empties, ...relabelling }
  if (place.node.kind === 'phrase') {
    return { ...phrases, ...relabelling, title: t('findLabel'), keysOf: ({ key }) => key && `Shift+${key}` }
  }
  return {
    title: t('findTag'),
    list: 'tags',
    current: [treeSentence().tokens[place.start].tag?.value],
    matches: tagsForFocus,
    keysOf: numberKey,
    classOf: (name) => classOfTag(tagset, name),
    apply: relabelFocus,
  }
}

/** Whether the list, in its usual place on the right, would hide the node that it is for. */
function wouldHideFocus(): boolean {
  const { serials, focus } = useOpenTree.getState()
  const node = document.getElementById(`tree-node-${serials[focus]}`)
  const body = node?.closest('.tree-body')?.getBoundingClientRect()
  return !!node && !!body && node.getBoundingClientRect().right > body.left + body.width * 0.55
}

/** The list from which a label, tag, role or empty element is chosen. Each option shows its keyboard shortcut. */
export function LabelPicker({ kind }: { kind: PickerKind }): ReactNode {
  const [query, setQuery] = useState('')
  const [{ menu, opener, isOnLeft }] = useState(() => ({
    menu: menuFor(kind),
    opener: document.activeElement?.closest<HTMLElement>('.cm-content'),
    isOnLeft: !document.activeElement?.closest('.cm-content') && wouldHideFocus(),
  }))
  const close = (): void => {
    openPicker(undefined)
    if (opener) opener.focus()
    else focusDrawing()
  }
  const choose = (name: string) => (): void => {
    close()
    if (menu.list)
      applyOrConfirm({
        list: menu.list,
        labels: menu.matches(''),
        name: menu.list === 'phrases' ? categoryOf(name) : name,
        apply: (chosen) => menu.apply(menu.list === 'phrases' && chosen === categoryOf(name) ? name : chosen),
      })
    else menu.apply(name)
  }
  const typed = query.trim().normalize()
  const matches = menu.matches(typed)
  const options = matches.map((label, rank): PickerOption => ({
    id: label.name,
    pick: choose(label.name),
    content: (
      <span className="candidate" data-class={menu.classOf?.(label.name) ?? 'other'}>
        <bdi className="label">
          {label.name}
          {menu.current?.includes(label.name) && ' ✓'}
        </bdi>
        <span className="candidate-meaning">{label.meaning && say(label.meaning)}</span>
        {!!label.probability && label.probability >= 0.005 && (
          <span className="number">{formatPercent(label.probability)}</span>
        )}
        {!typed && <Keys keys={menu.keysOf?.(label, rank)} />}
      </span>
    ),
  }))
  if (/^\S+$/.test(typed) && !matches.some(({ name }) => name === typed)) {
    options.push({ id: ' new', content: t('useTyped', { name: typed }), pick: choose(typed) })
  }
  return (
    <div className="tree-picker" data-left={isOnLeft || undefined} onBlur={() => openPicker(undefined)}>
      <p className="prose clipped" dir="auto">
        {selectedText()}
      </p>
      <Picker
        autoFocus
        label={menu.title}
        empty={t('typeOne')}
        query={query}
        options={options}
        onQuery={setQuery}
        onEscape={close}
      />
    </div>
  )
}
