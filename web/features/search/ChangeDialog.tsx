import { type ReactNode, useId, useMemo, useState } from 'react'
import { kindNameOf, type LayerId } from '../../../core/corpus/layers/layer'
import { labelsOf } from '../../../core/corpus/layers/project-layers'
import { sumLosses } from '../../../core/corpus/losses'
import { splitLabel } from '../../../core/corpus/tree-labels'
import { outlineOf } from '../../../core/corpus/tree-outline'
import { valueTitle } from '../../../core/search/attributes'
import {
  type BulkChange,
  type BulkEffect,
  effectOn,
  newLabelsOf,
  NOT_FEATURES,
  slotOf,
  type TargetWord,
} from '../../../core/search/bulk-change'
import type { CqlQuery } from '../../../core/search/cql-syntax'
import { nodeNamesIn } from '../../../core/search/hit'
import { isListClosed } from '../../../core/search/label-lists'
import { closeDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { formatNumber } from '../../lib/i18n/numbers'
import { useProject } from '../../project/corpus'
import { Button } from '../../ui/controls/Button'
import { Dialog } from '../../ui/controls/Dialog'
import { CheckField, SelectField, TextField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { type Column, DataTable } from '../../ui/tables/DataTable'
import { LossWarning } from '../../workspace/LossWarning'
import { applyChange, type ChangeTarget } from './apply-change'
import { contextColumns, directionOfHits } from './concordance'
import { useShownLayers } from './layers'
import { NewLabels } from './NewLabels'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const keyOf = ({ sentence, slot }: ChangeTarget): string => `${sentence} ${slot.phrase ?? `${slot.start} ${slot.end}`}`

/** The values to change, each listed once: two hits, such as two words of a span, may share a value. */
function targetsOf(
  found: readonly SentenceHit[],
  field: LayerId,
  aim: TargetWord,
  searched: Props['searched'],
): ChangeTarget[] {
  const isSought = (label: string): boolean => searched?.get(field)?.some((accepts) => accepts(label)) ?? true
  const targets = found.flatMap((hit) => {
    const slot = slotOf(hit.shown, hit, field, aim, isSought)
    if (!slot) return []
    if (kindNameOf(field) === 'sentence') return { ...hit, slot }
    const isWithin = slot.end - slot.start === 1 && hit.end - hit.start > 1
    return { ...hit, ...(!isWithin && slot), marked: isWithin ? slot.start : undefined, slot }
  })
  return [...new Map(targets.map((target) => [keyOf(target), target])).values()]
}

/** An empty element's form is no label of the tagset. */
const isEmptyElement = ({ shown, slot }: ChangeTarget): boolean =>
  slot.phrase !== undefined && outlineOf(shown)[slot.phrase].node.kind === 'empty'

/** A whole bundle would not fit in its column. */
function featuresNamedIn(typed: string, bundle = ''): string | undefined {
  const namesOf = (features: string): string[] => features.split(/[|\s]+/).map((one) => one.split('=')[0].toLowerCase())
  const named = namesOf(typed)
  return (
    bundle
      .split('|')
      .filter((feature) => named.includes(namesOf(feature)[0]))
      .join('|') || undefined
  )
}

type Row = ChangeTarget & { readonly effect?: BulkEffect }

/** The targets that would really change. Until a value is typed, all are listed. */
function rowsOf(targets: readonly ChangeTarget[], change: BulkChange): readonly Row[] {
  if (!change.value) return targets
  return targets.flatMap((target) => {
    const effect = effectOn(target.shown, target.slot, change)
    return effect ? { ...target, effect } : []
  })
}

function aimsAt(found: readonly SentenceHit[]): { value: TargetWord; title: string }[] {
  const names = nodeNamesIn(found)
  if (names.length > 0) return names.map((name) => ({ value: `node ${name}`, title: t('node', { name }) }))
  const hasMark = found.some(({ marked }) => marked !== undefined)
  return (['marked', 'first', 'last'] as const).slice(hasMark ? 0 : 1).map((value) => ({ value, title: t(value) }))
}

interface Props {
  readonly found: readonly SentenceHit[]
  /** What the query asked of each layer. The last layer that it named is offered first. */
  readonly searched?: CqlQuery['layers']
  /** A correction to repeat. */
  readonly proposed?: Pick<BulkChange, 'field' | 'value'>
}

export function ChangeDialog({ found, searched, proposed }: Props): ReactNode {
  const setup = useProject()
  const listId = useId()
  const hasPhrases = found.some(({ phrase }) => phrase !== undefined)
  const layers = useShownLayers()
  const trees = layers.filter(({ id }) => kindNameOf(id) === 'constituency')
  const offered = hasPhrases ? layers : layers.filter((layer) => !trees.includes(layer))
  const [field, setField] = useState<LayerId>(
    proposed?.field ?? [...(searched?.keys() ?? [])].at(-1) ?? ((hasPhrases && trees[0]) || offered[0] || layers[0]).id,
  )
  const kind = kindNameOf(field)
  const aims = useMemo(() => aimsAt(found), [found])
  // In `V -[obj]-> O`, the relation is that of the node named last.
  const [aim, setAim] = useState(
    aims[found.some(({ nodes }) => nodes) && kind === 'dependency' ? aims.length - 1 : 0].value,
  )
  const holdsFeatures = layers.some(({ id, values }) => id === field && values === 'features')
  const [keepsOthers, setKeepsOthers] = useState(!proposed)
  const keepsFeatures = holdsFeatures && keepsOthers
  const [typed, setTyped] = useState(proposed?.value ?? '')
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set())
  const [failure, setFailure] = useState<string>()
  const [keepsFunctionTags, setKeepsFunctionTags] = useState<boolean>()
  const [agreedTo, setAgreedTo] = useState<string>()
  const value = typed.trim()
  const targets = useMemo(() => targetsOf(found, field, aim, searched), [found, field, aim, searched])
  const hasFunctionTags = useMemo(
    () => kind === 'constituency' && targets.some(({ slot }) => splitLabel(slot.value ?? '').roles.length > 0),
    [kind, targets],
  )
  // Changing NP-SBJ to NP can only mean removing the function tag.
  const removesFunctionTags =
    hasFunctionTags &&
    !(keepsFunctionTags ?? targets.some(({ slot }) => splitLabel(slot.value ?? '').category !== value))
  const change = useMemo(
    () => ({ field, value, setup, removesFunctionTags, keepsFeatures }),
    [field, value, setup, removesFunctionTags, keepsFeatures],
  )
  const rows = useMemo(() => rowsOf(targets, change), [targets, change])
  const chosen = leftOut.size > 0 ? rows.filter((row) => !leftOut.has(keyOf(row))) : rows
  const newLabels = chosen.every(isEmptyElement) ? [] : newLabelsOf(change)
  const isAgreed = agreedTo === `${field} ${value}`
  const isBlocked = newLabels.some((label) => !isAgreed || isListClosed(setup, label.list))
  const width = kind === 'sentence' || holdsFeatures ? '20%' : '7rem'

  const shownPart = (held?: string): string | undefined =>
    keepsFeatures && value ? featuresNamedIn(value, held) : held
  const columns: Column<Row>[] = [
    {
      title: t('number'),
      value: ({ sentence }) => sentence + 1,
      width: '5.5rem',
      align: 'start',
      cell: (row) => (
        <CheckField
          label={formatNumber(row.sentence + 1)}
          value={!leftOut.has(keyOf(row))}
          onChange={(isIn) =>
            setLeftOut(new Set(isIn ? [...leftOut].filter((key) => key !== keyOf(row)) : [...leftOut, keyOf(row)]))
          }
        />
      ),
    },
    ...contextColumns(targets),
    { title: t('now'), value: ({ slot }) => shownPart(slot.value), width },
    { title: t('becomes'), value: ({ effect }) => shownPart(effect?.value), width },
  ]
  const run = (): void => {
    const reason = applyChange(chosen, change, newLabels)
    if (reason) setFailure(reason)
    else closeDialog()
  }
  const title = t('change', { count: chosen.length, number: formatNumber(chosen.length) })
  return (
    <Dialog
      title={t('changeTitle')}
      size="wide"
      action={{ title, disabled: !value || chosen.length === 0 || isBlocked, run }}
    >
      <div className="row change-fields">
        <SelectField
          label={t('what')}
          choices={offered.map((layer) => ({ value: layer.id, title: say(valueTitle(layer)) }))}
          value={field}
          onChange={setField}
        />
        {kind !== 'constituency' && kind !== 'sentence' && found.some(({ start, end }) => end - start > 1) && (
          <SelectField label={t('where')} choices={aims} value={aim} onChange={setAim} />
        )}
        <TextField label={t('newValue')} autoFocus list={listId} value={typed} onChange={setTyped} />
        <datalist id={listId}>
          {labelsOf(setup, field).map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <p className="hint grow">{t('oneStep')}</p>
      </div>
      {hasFunctionTags && splitLabel(value).roles.length === 0 && (
        <CheckField label={t('keepFunctionTags')} value={!removesFunctionTags} onChange={setKeepsFunctionTags} />
      )}
      {holdsFeatures && (
        <div className="row">
          <CheckField label={t('keepFeatures')} value={keepsOthers} onChange={setKeepsOthers} />
          {keepsOthers && <span className="hint">{say(NOT_FEATURES.refused)}</span>}
        </div>
      )}
      <NewLabels
        labels={newLabels}
        isAgreed={isAgreed}
        onAgree={(is) => setAgreedTo(is ? `${field} ${value}` : undefined)}
      />
      <LossWarning losses={sumLosses(chosen.map(({ effect }) => effect?.losses ?? {}))} />
      {failure && <Message kind="error">{failure}</Message>}
      <DataTable
        title={t('preview')}
        columns={columns}
        rows={rows}
        direction={directionOfHits(rows)}
        visibleRows={10}
        empty={t('nothingToChange')}
        tools={
          <Button look="link" onPress={() => setLeftOut(new Set(chosen.length > 0 ? rows.map(keyOf) : []))}>
            {t(chosen.length > 0 ? 'untickAll' : 'tickAll')}
          </Button>
        }
      />
    </Dialog>
  )
}
