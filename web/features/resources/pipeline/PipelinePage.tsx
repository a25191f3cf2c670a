import './pipeline.css'
import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { isApproved } from '../../../../core/corpus/sentence'
import { useShown } from '../../../models/suggestions'
import { useCorpus } from '../../../project/corpus'
import { moveToSentence, revealSentence, useCursor } from '../../../project/cursor'
import { Button, IconButton } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { directionOf } from '../../../workspace/direction'
import { useTrace } from '../disambiguation/use-trace'
import { ChunkCell, MorphologyCell, RulesCell, TagCell, TokenCell } from './cells'
import { ChunkChooser, MorphologyChooser, RulesChooser, TagChooser, TokenChooser } from './choosers'
import { t } from './messages'

const STEPS = [
  { id: 'tokens', Chooser: TokenChooser, Cell: TokenCell },
  { id: 'morphology', Chooser: MorphologyChooser, Cell: MorphologyCell },
  { id: 'rules', Chooser: RulesChooser, Cell: RulesCell },
  { id: 'tags', Chooser: TagChooser, Cell: TagCell },
  { id: 'chunks', Chooser: ChunkChooser, Cell: ChunkCell },
] as const

/** The open sentence as an interlinear table, with a row for each step (Pla 2000, section 7.1.3). */
export function PipelinePage(): ReactNode {
  const { sentence, waiting } = useShown()
  const index = useCursor((cursor) => cursor.sentence)
  const total = useCorpus(({ sentences }) => sentences.length)
  const { trace, error } = useTrace(sentence)
  return (
    <>
      {sentence ? (
        <div className="row">
          <IconButton
            icon={ChevronLeft}
            label={t('previous')}
            isDisabled={index === 0}
            onPress={() => moveToSentence(index - 1)}
          />
          {t('place', { number: index + 1, total })}
          <IconButton
            icon={ChevronRight}
            label={t('next')}
            isDisabled={index + 1 >= total}
            onPress={() => moveToSentence(index + 1)}
          />
          <span className="grow hint">{isApproved(sentence, 'tags') && t('isApproved')}</span>
          <Button look="link" onPress={() => revealSentence(sentence.id)}>
            {t('annotate')}
          </Button>
        </div>
      ) : (
        <p className="hint">{t('noText')}</p>
      )}
      {error && <Message kind="error">{error}</Message>}
      <div className="pipeline" dir={sentence && directionOf(sentence)}>
        <table aria-label={t('steps')} aria-busy={waiting || (sentence && !trace && !error)}>
          <tbody>
            {STEPS.map(({ id, Chooser, Cell }, step) => (
              <tr key={id} data-step={id}>
                <th scope="row" dir="ltr">
                  <div>
                    <span className="eyebrow">
                      {step + 1} · {t(id)}
                    </span>
                    <Chooser />
                  </div>
                </th>
                {sentence?.tokens.map((_, word) => (
                  <td key={`${sentence.id} ${word}`}>
                    <Cell sentence={sentence} word={word} trace={trace} />
                  </td>
                ))}
                <td className="pipeline-rest" />
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  )
}
