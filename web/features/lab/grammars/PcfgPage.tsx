import './grammars.css'
import type { ReactNode } from 'react'
import { PCFG } from '../../../../core/tasks/constituency/grammars/notation'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { Tabs } from '../../../ui/controls/Tabs'
import { EstimateTab } from './EstimateTab'
import { t } from './messages'
import { ParseTab } from './ParseTab'
import { useGrammar, useGrammarPage } from './project-grammar'
import { RulesTab } from './RulesTab'
import { SimplifyTab } from './SimplifyTab'
import { WriteTab } from './WriteTab'

const USES = [
  ['rules', RulesTab],
  ['parse', ParseTab],
  ['simplify', SimplifyTab],
  ['estimate', EstimateTab],
] as const

const showTab = (tab: string): void => useGrammarPage.setState({ tab })

export default function PcfgPage(): ReactNode {
  const current = useGrammar()
  const hasDraft = useProject().resources?.[PCFG]?.draft !== undefined
  const selected = useGrammarPage(({ tab }) => tab)
  const none = (
    <div className="empty stack">
      <p>{t(hasDraft ? 'onlyDraft' : 'noGrammar')}</p>
      <Button onPress={() => showTab('write')}>{t('goWrite')}</Button>
    </div>
  )
  const uses = USES.map(([id, Tab]) => ({
    id,
    title: t(id),
    content: current ? (
      <>
        {hasDraft && <Message kind="warning">{t('draftIgnored')}</Message>}
        <Tab key={current.text} {...current} />
      </>
    ) : (
      none
    ),
  }))
  const tabs = [{ id: 'write', title: t('write'), content: <WriteTab /> }, ...uses]
  return (
    <div className="pcfg-page">
      <Tabs label={t('grammar')} tabs={tabs} selected={selected} onSelect={showTab} />
    </div>
  )
}
