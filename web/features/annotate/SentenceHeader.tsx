import { Check, ChevronDown, ChevronUp } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import { isApproved, LAYERS, type Sentence } from '../../../core/corpus/sentence'
import { currentLocale } from '../../lib/i18n/messages'
import { useShown } from '../../models/suggestions'
import { useCorpus } from '../../project/corpus'
import { useCursor } from '../../project/cursor'
import { CommandButton } from '../../ui/commands/CommandButton'
import { CommandMenu } from '../../ui/commands/CommandMenu'
import { approveSentence, withdrawApproval, wordLayers } from './approval-commands'
import { t } from './messages'
import { nextSentence, previousSentence } from './move-commands'

const LAYER_NAMES = { tags: 'layerTags', chunks: 'layerChunks', tree: 'layerTree' } as const

/** One phrase for all the layers that were approved in the same way. */
function describeApprovals({ approved = {} }: Sentence): string[] {
  const list = new Intl.ListFormat(currentLocale())
  return [...new Set(LAYERS.flatMap((layer) => approved[layer] ?? []))].map((how) => {
    const names = LAYERS.filter((layer) => approved[layer] === how).map((layer) => t(LAYER_NAMES[layer]))
    return t(how, { layers: list.format(names) })
  })
}

const Menus = memo(function Menus(): ReactNode {
  return (
    <>
      <CommandMenu groups={['sentence', 'notes']} />
      <CommandMenu groups={['tags', 'lemmas']} />
      <CommandMenu groups={['chunks']} />
      <CommandMenu groups={['words']} />
    </>
  )
})

export function SentenceHeader(): ReactNode {
  const sentence = useShown((shown) => shown.sentence)
  const index = useCursor((cursor) => cursor.sentence)
  const total = useCorpus(({ sentences }) => sentences.length)
  // Whether Enter approves depends on the selection and the region.
  useCursor(({ anchor, region }) => `${anchor === undefined} ${region}`)
  if (!sentence) return null
  const approvals = describeApprovals(sentence)
  const done = wordLayers(sentence).every(
    (layer) => isApproved(sentence, layer) && sentence.approved?.[layer] !== 'unseen',
  )
  return (
    <div className="sentence-header">
      <div className="sentence-tools">
        <Menus />
        <span className="grow" />
        <CommandButton command={previousSentence} icon={ChevronUp} />
        <CommandButton command={nextSentence} icon={ChevronDown} />
        <CommandButton command={approveSentence} look={done ? 'plain' : 'primary'}>
          {done ? t('nextShort') : t('approveShort')}
        </CommandButton>
      </div>
      <div className="sentence-facts">
        <h1 data-testid="sentence-number">{t('sentenceOf', { number: index + 1, total })}</h1>
        <span className="grow clipped" dir="auto">
          {sentence.document}
        </span>
        <span className="approvals" data-testid="approvals">
          {approvals.length === 0 && t('notApproved')}
          {approvals.map((approval) => (
            <span key={approval} className="approval">
              <Check aria-hidden /> {approval}
            </span>
          ))}
        </span>
        {approvals.length > 0 && (
          <CommandButton command={withdrawApproval} look="link">
            {t('withdrawShort')}
          </CommandButton>
        )}
      </div>
    </div>
  )
}
