import { type ReactNode, useMemo, useState } from 'react'
import { FIGURE_FONTS } from '../../../../core/drawing/figure'
import { DEFAULT_SPACING, FONT_SIZES, pathOf } from '../../../../core/drawing/layout'
import type { SymbolTree } from '../../../../core/tasks/constituency/grammar/pcfg'
import { terminalMapperFor } from '../../../../core/tasks/constituency/grammars/samples'
import { printDerivation, sentenceOfDerivation } from '../../../../core/tasks/constituency/grammars/trees'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { useShown } from '../../../models/suggestions'
import { storedSentence } from '../../../project/cursor'
import { Figure } from '../../../ui/charts/Figure'
import { Button } from '../../../ui/controls/Button'
import { CheckField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { figureFor } from '../../../workspace/tree-figures/figure-files'
import { RunBar } from '../setup/RunBar'
import { CykChart } from './CykChart'
import { t } from './messages'
import { showProbability } from './probability'
import { type ProjectGrammar, useGrammarPage } from './project-grammar'
import type { CykResult } from './table.job'

function BestTree({ tree }: { tree: SymbolTree }): ReactNode {
  const { width, height, lines, texts } = useMemo(
    () => figureFor(sentenceOfDerivation(tree), DEFAULT_SPACING, new Set()),
    [tree],
  )
  return (
    <Figure title={t('bestTree')}>
      <svg className="pcfg-tree" width={width} height={height} role="img" aria-label={printDerivation(tree)}>
        <path d={pathOf(lines)} />
        {texts.map(({ text, style, x, y }, index) => (
          <text key={index} x={x} y={y} fontFamily={FIGURE_FONTS[style]} fontSize={FONT_SIZES[style]}>
            {text}
          </text>
        ))}
      </svg>
    </Figure>
  )
}

function Result({ parsed }: { parsed: CykResult }): ReactNode {
  const { tree, logProbability, logBest, unknown, cells, terminals } = parsed
  return (
    <>
      {tree ? (
        <p className="pcfg-figures" role="status">
          <span>
            {t('stringProbability')} <b>{showProbability(logProbability)}</b>
          </span>{' '}
          <span>
            {t('bestProbability')} <b>{showProbability(logBest)}</b>
          </span>
        </p>
      ) : (
        <Message kind="warning">
          {t('outside')} {unknown.length > 0 && t('unknown', { names: unknown.join(', ') })}
        </Message>
      )}
      <div className="pcfg-drawings">
        {tree && <BestTree tree={tree} />}
        {cells ? (
          <CykChart cells={cells} terminals={terminals} logProbability={logProbability} />
        ) : (
          <p className="hint">{t('tooLong')}</p>
        )}
      </div>
    </>
  )
}

export function ParseTab({ text, grammar }: ProjectGrammar): ReactNode {
  const typed = useGrammarPage((state) => state.typed)
  const [inNormalForm, setNormalForm] = useState(false)
  const [parsed, setParsed] = useState<CykResult>()
  const shown = useShown(({ sentence }) => sentence)
  const open = shown ?? storedSentence()
  const task = useTask()
  async function parse(line: string, normalForm = inNormalForm): Promise<void> {
    useGrammarPage.setState({ typed: line })
    setNormalForm(normalForm)
    if (!line.trim()) return
    setParsed(undefined)
    const input = { text, terminals: line.normalize().trim().split(/\s+/), inNormalForm: normalForm }
    setParsed(await task.start((controls) => runJob('grammars/table', input, controls)))
  }
  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          void parse(typed)
        }}
      >
        <TextField label={t('string')} value={typed} onChange={(line) => useGrammarPage.setState({ typed: line })} />
      </form>
      <RunBar task={task} title={t('runParse')} disabled={!typed.trim()} onRun={() => parse(typed)}>
        {open && (
          <Button onPress={() => void parse(terminalMapperFor(grammar, [open])(open).join(' '))}>
            {t('openSentence')}
          </Button>
        )}
        <CheckField label={t('inNormalForm')} value={inNormalForm} onChange={(isOn) => void parse(typed, isOn)} />
      </RunBar>
      {parsed && <Result parsed={parsed} />}
    </>
  )
}
