import { type ReactNode, useState } from 'react'
import { MOST_SYMBOLS } from '../../../../core/tasks/constituency/grammars/estimation'
import { TERMINAL_KINDS, type TerminalKind } from '../../../../core/tasks/constituency/grammars/samples'
import { showDialog } from '../../../lib/dialog'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { SelectField, TextField } from '../../../ui/controls/fields'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { RunBar } from '../setup/RunBar'
import { AdoptDialog } from './AdoptDialog'
import { CountField, isCount } from './CountField'
import type { GrammarSource } from './make.job'
import { t } from './messages'

const SOURCES: readonly GrammarSource[] = ['trees', 'brackets', 'typed', 'random']

export function MakeGrammar(): ReactNode {
  const [source, setSource] = useState<GrammarSource>('trees')
  const [kind, setKind] = useState<TerminalKind>('tags')
  const [typed, setTyped] = useState('')
  const [symbols, setSymbols] = useState('8')
  const layer = source !== 'random' ? 'tree' : kind === 'tags' ? 'tags' : undefined
  const corpus = useLabCorpus(layer, 'grammar')
  const task = useTask()
  const hasInput = source === 'typed' ? typed.trim() !== '' : corpus.sentences.length > 0
  async function make(): Promise<void> {
    const sentences = source === 'typed' ? [] : corpus.sentences
    const input = { source, kind, typed, symbols: Number(symbols) }
    const text = await task.start((controls) => runJob('grammars/make', input, { ...controls, sentences }))
    if (text) showDialog(<AdoptDialog text={text} />)
  }
  return (
    <section className="card stack" aria-label={t('make')}>
      <SelectField
        label={t('source')}
        hint={t(`${source}Hint`)}
        value={source}
        choices={SOURCES.map((value) => ({ value, title: t(`${value}Source`) }))}
        onChange={setSource}
      />
      {source === 'typed' ? (
        <TextField rows={5} label={t('samples')} placeholder="((a) + ((a) * (a)))" value={typed} onChange={setTyped} />
      ) : (
        <>
          <CorpusPicker corpus={corpus} />
          <div className="pcfg-pair">
            <SelectField
              label={t('terminals')}
              value={kind}
              choices={TERMINAL_KINDS.map((value) => ({ value, title: t(value) }))}
              onChange={setKind}
            />
            {source === 'random' && (
              <CountField label={t('symbols')} most={MOST_SYMBOLS} value={symbols} onChange={setSymbols} />
            )}
          </div>
        </>
      )}
      <RunBar
        task={task}
        title={t('make')}
        disabled={!hasInput || (source === 'random' && !isCount(symbols, MOST_SYMBOLS))}
        onRun={make}
      />
    </section>
  )
}
