import './reading.css'
import { useVirtualizer } from '@tanstack/react-virtual'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import { kindNameOf, type LayerDefinition, layerTitle } from '../../../../core/corpus/layers/layer'
import { shownLayers } from '../../../../core/corpus/layers/project-layers'
import { paragraphsOf } from '../../../../core/corpus/running-text'
import { say } from '../../../lib/i18n/messages'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { moveToSentence, useCursor, useLayerInHand } from '../../../project/cursor'
import { type Command, useCommands } from '../../../ui/commands/command'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { SelectField } from '../../../ui/controls/fields'
import { directionOf } from '../../../workspace/direction'
import { AnnotatedSentence, fitsUnderWords } from './AnnotatedSentence'
import { t } from './messages'
import { PlainSentence } from './PlainSentence'
import { openClickedWord, useReading } from './reading-state'

/** Only the paragraphs on screen are drawn, so a text with no paragraphs is cut into some. */
const MAX_PARAGRAPH_WORDS = 200
const SENTENCE_HEIGHT = 70

const back: Command = {
  id: 'stop-reading',
  group: 'view',
  title: t.both('back'),
  keys: ['Escape'],
  run: () => useReading.setState({ isReading: false }),
}
const COMMANDS = [back]

function Paragraphs({ name, layer }: { name: string; layer?: LayerDefinition }): ReactNode {
  const project = useProject()
  const sentences = useCorpus(sentencesOf)
  const open = useCursor((cursor) => cursor.sentence)
  const paragraphs = useMemo(() => {
    const indices = [...sentences.keys()].filter((index) => (sentences[index].document ?? '') === name)
    return paragraphsOf(sentences, indices, MAX_PARAGRAPH_WORDS)
  }, [sentences, name])
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: paragraphs.length,
    getScrollElement: () => scroller.current,
    estimateSize: (at) => paragraphs[at].length * SENTENCE_HEIGHT,
    overscan: 1,
    paddingStart: 20,
    paddingEnd: 40,
    useFlushSync: false,
  })
  const openParagraph = useMemo(() => paragraphs.findIndex((indices) => indices.includes(open)), [paragraphs, open])
  useEffect(() => scroller.current?.focus(), [])
  useEffect(() => virtualizer.scrollToIndex(openParagraph, { align: 'center' }), [virtualizer, openParagraph, open])
  return (
    <div
      ref={scroller}
      className="document-page running-text"
      role="document"
      aria-label={t('page')}
      tabIndex={0}
      lang={project.language}
      data-home-focus
      data-kind={layer && kindNameOf(layer.id)}
      onClick={(event) => getSelection()?.isCollapsed !== false && openClickedWord(event, layer?.id)}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index: at, start }) => (
          <p
            key={at}
            ref={virtualizer.measureElement}
            data-index={at}
            dir={directionOf(sentences[paragraphs[at][0]])}
            style={{ top: start }}
          >
            {paragraphs[at].map((index) => (
              <span key={index} data-sentence={index} aria-current={index === open || undefined}>
                {layer ? (
                  <AnnotatedSentence sentence={sentences[index]} layer={layer} project={project} />
                ) : (
                  <PlainSentence sentence={sentences[index]} />
                )}
              </span>
            ))}
          </p>
        ))}
      </div>
    </div>
  )
}

/** The open sentence's document as a page, with the stored values of one layer under its words. */
export default function DocumentPage(): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const name = useCursor((cursor) => sentences[cursor.sentence]?.document ?? '')
  const names = useMemo(() => [...new Set(sentences.map(({ document }) => document ?? ''))], [sentences])
  const layers = shownLayers(useProject()).filter(fitsUnderWords)
  const inHand = useLayerInHand()
  const chosen = useReading((reading) => reading.layer) ?? inHand
  const layer = chosen === 'none' ? undefined : (layers.find(({ id }) => id === chosen) ?? layers.at(0))
  useCommands(COMMANDS)
  return (
    <>
      <div className="page-tools">
        <SelectField
          hideLabel
          label={t('document')}
          value={name}
          choices={names.map((value) => ({ value, title: value || t('untitled') }))}
          onChange={(wanted) => moveToSentence(sentences.findIndex(({ document }) => (document ?? '') === wanted))}
        />
        <SelectField
          label={t('layer')}
          value={layer?.id ?? 'none'}
          choices={[
            { value: 'none' as const, title: t('none') },
            ...layers.map((one) => ({ value: one.id, title: say(layerTitle(one)) })),
          ]}
          onChange={(id) => useReading.setState({ layer: id })}
        />
        <span className="grow" />
        <CommandButton command={back} />
      </div>
      <Paragraphs key={name} name={name} layer={layer} />
    </>
  )
}
