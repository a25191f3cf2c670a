import { type ReactNode, useId, useMemo, useState } from 'react'
import { sumLosses } from '../../../core/corpus/losses'
import { isClosed } from '../../../core/corpus/new-labels'
import { splitLabel } from '../../../core/corpus/tree-labels'
import { outlineOf } from '../../../core/corpus/tree-outline'
import {
  BULK_FIELDS,
  type BulkChange,
  type BulkEffect,
  type BulkField,
  effectOn,
  newLabelsOf,
  slotOf,
  type TargetWord,
} from '../../../core/search/bulk-change'
import { closeDialog } from '../../lib/dialog'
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
import { NewLabels } from './NewLabels'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const LISTS = { tag: 'tags', chunk: 'chunks', phrase: 'phrases', lemma: undefined, fullTag: undefined } as const

const keyOf = ({ sentence, slot }: ChangeTarget): string => `${sentence} ${slot.phrase ?? slot.start}`

/** The values to change, each listed once: two hits, such as two words of a chunk, may share a value. */
function targetsOf(found: readonly SentenceHit[], field: BulkField, aim: TargetWord): ChangeTarget[] {
  const targets = found.flatMap((hit) => {
    const slot = slotOf(hit.shown, hit, field, aim)
    if (!slot) return []
    const isWithin = slot.end - slot.start === 1 && hit.end - hit.start > 1
    return { ...hit, ...(!isWithin && slot), marked: isWithin ? slot.start : undefined, slot }
  })
  return [...new Map(targets.map((target) => [keyOf(target), target])).values()]
}

/** An empty element's form is no label of the tagset. */
const isEmptyElement = ({ shown, slot }: ChangeTarget): boolean =>
  slot.phrase !== undefined && outlineOf(shown)[slot.phrase].node.kind === 'empty'

type Row = ChangeTarget & { readonly effect?: BulkEffect }

/** The targets that would really change. Until a value is typed, all are listed. */
function rowsOf(targets: readonly ChangeTarget[], change: BulkChange): readonly Row[] {
  if (!change.value) return targets
  return targets.flatMap((target) => {
    const effect = effectOn(target.shown, target.slot, change)
    return effect ? { ...target, effect } : []
  })
}

export function ChangeDialog({ found, tag }: { found: readonly SentenceHit[]; tag?: string }): ReactNode {
  const { tagset } = useProject()
  const listId = useId()
  const hasPhrases = found.some(({ phrase }) => phrase !== undefined)
  const hasMark = found.some(({ marked }) => marked !== undefined)
  const [field, setField] = useState<BulkField>(hasPhrases ? 'phrase' : 'tag')
  const [aim, setAim] = useState<TargetWord>(hasMark ? 'marked' : 'first')
  const [typed, setTyped] = useState(tag ?? '')
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set())
  const [failure, setFailure] = useState<string>()
  const [keepsFunctionTags, setKeepsFunctionTags] = useState<boolean>()
  const [agreedTo, setAgreedTo] = useState<string>()
  const value = typed.trim()
  const targets = useMemo(() => targetsOf(found, field, aim), [found, field, aim])
  const hasFunctionTags = useMemo(
    () => field === 'phrase' && targets.some(({ slot }) => splitLabel(slot.value ?? '').roles.length > 0),
    [field, targets],
  )
  // Changing NP-SBJ to NP can only mean removing the function tag.
  const removesFunctionTags =
    hasFunctionTags &&
    !(keepsFunctionTags ?? targets.some(({ slot }) => splitLabel(slot.value ?? '').category !== value))
  const change = useMemo(
    () => ({ field, value, tagset, removesFunctionTags }),
    [field, value, tagset, removesFunctionTags],
  )
  const rows = useMemo(() => rowsOf(targets, change), [targets, change])
  const chosen = leftOut.size > 0 ? rows.filter((row) => !leftOut.has(keyOf(row))) : rows
  const list = LISTS[field]
  const newLabels = chosen.every(isEmptyElement) ? [] : newLabelsOf(change)
  const isAgreed = agreedTo === `${field} ${value}`
  const isBlocked = newLabels.some((label) => !isAgreed || isClosed(tagset, label.list))
  const offered = {
    tag: true,
    lemma: true,
    fullTag: !!tagset.categories,
    chunk: tagset.chunks.length > 0,
    phrase: hasPhrases,
  }
  const aims = (['marked', 'first', 'last'] as const).slice(hasMark ? 0 : 1)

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
    { title: t('now'), value: ({ slot }) => slot.value, width: '7rem' },
    { title: t('becomes'), value: ({ effect }) => effect?.value, width: '7rem' },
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
          choices={BULK_FIELDS.filter((one) => offered[one]).map((one) => ({ value: one, title: t(one) }))}
          value={field}
          onChange={setField}
        />
        {field !== 'phrase' && found.some(({ start, end }) => end - start > 1) && (
          <SelectField
            label={t('where')}
            choices={aims.map((one) => ({ value: one, title: t(one) }))}
            value={aim}
            onChange={setAim}
          />
        )}
        <TextField label={t('newValue')} autoFocus list={listId} value={typed} onChange={setTyped} />
        <datalist id={listId}>{list && tagset[list].map(({ name }) => <option key={name} value={name} />)}</datalist>
        <p className="hint grow">{t('oneStep')}</p>
      </div>
      {hasFunctionTags && splitLabel(value).roles.length === 0 && (
        <CheckField label={t('keepFunctionTags')} value={!removesFunctionTags} onChange={setKeepsFunctionTags} />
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
