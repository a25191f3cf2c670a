import { Check, ChevronDown, ChevronUp } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import { kindOf } from '../../../core/corpus/layers/kinds'
import { type LayerId, layerTitle } from '../../../core/corpus/layers/layer'
import { approvableLayers, findLayer, labelListOf } from '../../../core/corpus/layers/project-layers'
import type { Project } from '../../../core/corpus/project'
import type { Sentence } from '../../../core/corpus/sentence'
import { currentLocale, say } from '../../lib/i18n/messages'
import { useShown } from '../../models/suggestions'
import { useCorpus, useProject } from '../../project/corpus'
import { useCursor, useLayerInHand } from '../../project/cursor'
import { CommandButton } from '../../ui/commands/CommandButton'
import { CommandMenu } from '../../ui/commands/CommandMenu'
import { uncheckedLayers } from '../../workspace/approve'
import { useFoldedLines } from '../../workspace/folded-lines'
import { editorOf, shownOfKind } from '../../workspace/shown-layers'
import { approveShown, isEmpty, layersToApprove, withdrawApproval } from './approval-commands'
import { t } from './messages'
import { nextSentence, previousSentence } from './move-commands'

/** A layer's title inside a phrase. An abbreviation keeps its capitals. */
function nameOf(project: Project, id: LayerId): string {
  const title = say(layerTitle(findLayer(project, id) ?? { id }))
  return /^.\P{Lu}+$/u.test(title) ? title.toLowerCase() : title
}

const listOf = (names: readonly string[]): string => new Intl.ListFormat(currentLocale()).format(names)

/** One phrase for all the layers that were approved in the same way. */
function describeApprovals(project: Project, { approved = {} }: Sentence): string[] {
  const layers = approvableLayers(project).map(({ id }) => id)
  return [...new Set(layers.flatMap((id) => approved[id] ?? []))].map((how) =>
    t(how, { layers: listOf(layers.filter((id) => approved[id] === how).map((id) => nameOf(project, id))) }),
  )
}

const Menus = memo(function Menus(): ReactNode {
  const project = useProject()
  const [fields, spans] = [shownOfKind(project, 'word'), shownOfKind(project, 'spans')]
  return (
    <>
      <CommandMenu groups={['sentence', 'notes']} />
      {fields.length > 0 && (
        <CommandMenu
          groups={['tags', 'lemmas']}
          title={fields.some(({ id }) => labelListOf(id)) ? undefined : t('fields')}
        />
      )}
      {spans.length > 0 && (
        <CommandMenu groups={['chunks']} title={spans.every(({ id }) => labelListOf(id)) ? undefined : t('spans')} />
      )}
      {shownOfKind(project, 'dependency').length > 0 && <CommandMenu groups={['dependencies']} />}
      <CommandMenu groups={['words']} />
    </>
  )
})

function ApproveButton({ sentence }: { sentence: Sentence }): ReactNode {
  const project = useProject()
  useLayerInHand()
  useFoldedLines()
  const names = uncheckedLayers(sentence, layersToApprove(sentence)).map((id) => {
    const saysNone = editorOf(id).line && isEmpty(sentence, id) && !kindOf(id).whyIncomplete(sentence, id)
    return saysNone ? t('emptyLayer', { layer: nameOf(project, id) }) : nameOf(project, id)
  })
  const text = names.length > 0 ? t('approveLayers', { layers: listOf(names) }) : t('nextShort')
  // Beside a fourth menu, a list of layers would wrap and push the sentence down.
  const isCrowded = names.length > 1 && shownOfKind(project, 'dependency').length > 0
  return (
    <span className="approve-button" title={text}>
      <CommandButton command={approveShown} look={names.length > 0 ? 'primary' : 'plain'}>
        {isCrowded ? t('approveSeveral', { layers: names.length }) : text}
      </CommandButton>
    </span>
  )
}

export function SentenceHeader(): ReactNode {
  const project = useProject()
  const sentence = useShown((shown) => shown.sentence)
  const index = useCursor((cursor) => cursor.sentence)
  const total = useCorpus(({ sentences }) => sentences.length)
  // What can be withdrawn depends on the region.
  useCursor(({ region }) => region)
  if (!sentence) return null
  const approvals = describeApprovals(project, sentence)
  return (
    <div className="sentence-header">
      <div className="sentence-tools">
        <Menus />
        <ApproveButton sentence={sentence} />
      </div>
      <div className="sentence-facts">
        <h1 data-testid="sentence-number">{t('sentenceOf', { number: index + 1, total })}</h1>
        <span className="sentence-steps">
          <CommandButton command={previousSentence} icon={ChevronUp} />
          <CommandButton command={nextSentence} icon={ChevronDown} />
        </span>
        <span className="grow clipped" dir="auto">
          {sentence.document}
        </span>
        <span className="approvals" data-testid="approvals" title={approvals.join('. ')}>
          {approvals.length === 0 && t('notApproved')}
          {approvals.map((approval) => (
            <span key={approval} className="approval clipped">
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
