import './rules.css'
import { type ReactNode, useMemo } from 'react'
import { tagCategoryOf } from '../../../../core/corpus/tagsets'
import { type RuleLocation, symbolsOfTagset } from '../../../../core/tasks/disambiguation/cohort'
import { readConstraints } from '../../../../core/tasks/disambiguation/constraint-syntax'
import { exampleRules } from '../../../../core/tasks/disambiguation/examples'
import { readMps } from '../../../../core/tasks/disambiguation/mps-syntax'
import { settingsOf } from '../../../../core/tasks/disambiguation/settings'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { Tabs } from '../../../ui/controls/Tabs'
import { ResourceEditor, type ResourceKind, storeResource } from '../../../workspace/ResourceEditor'
import { ruleLanguage } from './languages'
import { t } from './messages'
import { Report } from './Report'

const KINDS: Record<RuleLocation['resource'], ResourceKind> = {
  constraints: {
    id: 'constraints',
    title: t.both('constraints'),
    extension: 'cg3',
    check: (text) => readConstraints(text).faults,
  },
  mps: { id: 'mps', title: t.both('mps'), extension: 'mps', check: (text) => readMps(text).faults },
}
const MOST_LISTED = 8

/** A tag that the tagset lacks is often a typo, but only a warning: an analyser may have features of its own. */
function Warnings(): ReactNode {
  const { tagset, resources } = useProject()
  const text = resources?.constraints?.text ?? ''
  const { symbols, unportable } = useMemo(() => readConstraints(text), [text])
  const strangers = useMemo(() => {
    const known = symbolsOfTagset(tagset)
    const isFullTag = (symbol: string): boolean => /\d/.test(symbol) && tagCategoryOf(tagset, symbol) !== undefined
    return symbols.filter((piece) => !known.has(piece.text) && !isFullTag(piece.text))
  }, [symbols, tagset])
  const listed = strangers.slice(0, MOST_LISTED).map(({ text: symbol, line }) => t('stranger', { symbol, line }))
  const lines = [...new Set(unportable.map(({ line }) => line))].slice(0, MOST_LISTED)
  return (
    <>
      {listed.length > 0 && <Message kind="warning">{t('strangers', { symbols: listed.join(', ') })}</Message>}
      {lines.length > 0 && <p className="hint">{t('unportable', { lines: lines.join(', '), count: lines.length })}</p>}
    </>
  )
}

function Editor({ resource }: { resource: RuleLocation['resource'] }): ReactNode {
  const { tagset, resources } = useProject()
  const language = useMemo(() => ruleLanguage(resource, tagset), [resource, tagset])
  const example = !resources?.[resource] && exampleRules(resource, tagset)
  return (
    <>
      <ResourceEditor kind={KINDS[resource]} extensions={language}>
        {example && <Button onPress={() => storeResource(KINDS[resource], example)}>{t('example')}</Button>}
      </ResourceEditor>
      {resource === 'constraints' && <Warnings />}
    </>
  )
}

export function RulesPage(): ReactNode {
  const tabs = (['constraints', 'mps'] as const).map((id) => ({ id, title: t(id), content: <Editor resource={id} /> }))
  return (
    <>
      {settingsOf(useProject()).rules === 'off' && <Message kind="warning">{t('areOff')}</Message>}
      <div className="editor-and-result">
        <Tabs label={t('notation')} tabs={tabs} />
        <Report />
      </div>
    </>
  )
}
