import { type ReactNode, useMemo, useState } from 'react'
import { omit } from '../../../../core/corpus/revise'
import type { Pcfg } from '../../../../core/tasks/constituency/grammar/pcfg'
import { PAPER_EXAMPLE } from '../../../../core/tasks/constituency/grammars/examples'
import { terminalsIn } from '../../../../core/tasks/constituency/grammars/samples'
import { groupByLeft } from '../../../../core/tasks/constituency/grammars/trace'
import { uselessSymbols } from '../../../../core/tasks/constituency/grammars/useless'
import { showDialog } from '../../../lib/dialog'
import { changeProject, useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { highlighting } from '../../../ui/editor/highlight'
import { ResourceEditor } from '../../../workspace/ResourceEditor'
import { AdoptDialog } from './AdoptDialog'
import { MakeGrammar } from './MakeGrammar'
import { t } from './messages'
import { GRAMMAR_KIND, useGrammar, useGrammarPage } from './project-grammar'

const SAMPLE = "S -> NP VP [1.0]\nNP -> 'DT' 'NN' [0.7] | 'PRP' [0.3]\nVP -> 'VBZ' NP [1.0]"
const MAX_LISTED_SYMBOLS = 12

const COLOURS = highlighting([
  [/^#.*/, 'comment'],
  [/^%start\b/, 'keyword'],
  [/^(?:'[^']*'|"[^"]*"|«.*?»(?!\S))/, 'string'],
  [/^\[[^\]]*\]/, 'number'],
  [/^(?:->|→|\|)/, 'operator'],
  [/^(?:\\.|(?!->)[^\s'"«|[\]#→\\])+/, 'variableName'],
])

function Summary({ grammar }: { grammar: Pcfg }): ReactNode {
  const [symbols, terminals, useless] = useMemo(
    () => [groupByLeft(grammar.rules).size, terminalsIn(grammar).size, uselessSymbols(grammar)] as const,
    [grammar],
  )
  const names = useless.slice(0, MAX_LISTED_SYMBOLS).join(', ') + (useless.length > MAX_LISTED_SYMBOLS ? '…' : '')
  return (
    <>
      <p className="hint" role="status">
        {t('ruleCount', { count: grammar.rules.length })}, {t('symbolCount', { count: symbols })},{' '}
        {t('terminalCount', { count: terminals })}. {t('startIs', { start: grammar.start })}
      </p>
      {useless.length > 0 && <Message kind="warning">{t('uselessFound', { names })}</Message>}
    </>
  )
}

function UseAsParser(): ReactNode {
  const { methods = {} } = useProject()
  const [before] = useState(methods.parse?.method === 'grammar' ? undefined : methods.parse)
  const choose = (isOn: boolean): void => {
    const parse = isOn ? { method: 'grammar' } : before
    const chosen = parse ? { ...methods, parse } : omit(methods, 'parse')
    changeProject(t.both('parserChanged'), { methods: Object.keys(chosen).length > 0 ? chosen : undefined })
  }
  return (
    <CheckField
      label={t('useAsParser')}
      hint={t('useAsParserHint')}
      value={methods.parse?.method === 'grammar'}
      onChange={choose}
    />
  )
}

function loadExample(): void {
  showDialog(<AdoptDialog text={PAPER_EXAMPLE} onAdopt={() => useGrammarPage.setState({ typed: 'b a b' })} />)
}

export function WriteTab(): ReactNode {
  const current = useGrammar()
  return (
    <div className="pcfg-write">
      <div className="pcfg-editor">
        <ResourceEditor kind={GRAMMAR_KIND} extensions={COLOURS} sample={SAMPLE}>
          <Button onPress={loadExample}>{t('example')}</Button>
        </ResourceEditor>
        {current && <Summary grammar={current.grammar} />}
        <p className="hint">
          {t('notation')} <code>NP -&gt; NP PP [0.3] | &apos;DT&apos; &apos;NN&apos; [0.7]</code>
        </p>
      </div>
      <div className="stack">
        <MakeGrammar />
        <UseAsParser />
      </div>
    </div>
  )
}
