import type { Bilingual } from '../../base/errors'
import { acrossLayers, kindOf, layersIn } from '../../corpus/layers/kinds'
import { kindNameOf, type LayerId, layerTitle } from '../../corpus/layers/layer'
import { commentOf } from '../../corpus/layers/sentence-field'
import type { Sentence } from '../../corpus/sentence'
import { CONTENT, type Content } from './content'
import type { Format, WriteOptions } from './format'
import { layersWithStatus } from './status'
import { asWritten } from './written-layers'

const UNSEEN_MARK: Bilingual = {
  en: 'the mark on what was accepted unseen, which will pass for gold',
  es: 'la marca de lo aceptado sin leer, que pasará por anotación revisada',
}

const ALL = Object.keys(CONTENT) as Content[]
const isContent = (id: string): id is Content => Object.hasOwn(CONTENT, id)

/** Gathers, sentence by sentence, what an export drops. */
export class ExportLosses {
  private readonly lost = new Set<Content>()
  private readonly lostLayers = new Set<LayerId>()
  private readonly formatSpecific = new Map<string, Bilingual>()

  constructor(
    private readonly format: Format,
    private readonly options: WriteOptions,
  ) {}

  add(given: Sentence): void {
    const { format, options } = this
    const whole = asWritten(given, format, options)
    // Comments and heads count as layers only where the project lists them.
    const isLayer = (id: LayerId): boolean =>
      !['sentence', 'dependency'].includes(kindNameOf(id)) ||
      !!whole.approved?.[id] ||
      !!options.layers?.some((layer) => layer.id === id)
    const named = layersIn(whole).filter((id) => !isContent(id) && isLayer(id))
    const kept = format.keeps(whole)
    const isKept = (id: LayerId): boolean => (isContent(id) ? kept.includes(id) : !!format.keepsLayer?.(id))
    for (const id of named) if (!isKept(id) && kindOf(id).layersIn(whole).includes(id)) this.lostLayers.add(id)

    const marks = options.markStatus || (kept.includes('comments') && commentOf(whole.comments ?? [], 'glosa_status'))
    if (!kept.includes('status') && layersWithStatus(whole, 'unseen').some(isKept))
      this.formatSpecific.set(UNSEEN_MARK.en, UNSEEN_MARK)
    // Where the annotation itself is dropped, its status is not worth a mention.
    if (!(marks && kept.includes('status')) && layersWithStatus(whole, 'suggested').some(isKept))
      this.lost.add('status')

    const loss = format.loses?.(whole)
    if (loss) this.formatSpecific.set(loss.en, loss)
    const open = ALL.filter((content) => content !== 'status' && !kept.includes(content) && !this.lost.has(content))
    const rest = acrossLayers(
      whole,
      named.filter((id) => !/^(?:word|spans):/.test(id)),
      (kind, one, id) => kind.blank(one, id),
    )
    for (const content of open) if (CONTENT[content].isIn(rest)) this.lost.add(content)
  }

  /** `missed` is the content for which the writer had no column. */
  list(missed: readonly Content[] = []): Bilingual[] {
    const lost = ALL.filter((content) => this.lost.has(content) || missed.includes(content))
    const layers = [...this.lostLayers].map((id) => {
      const { en, es } = layerTitle(this.options.layers?.find((layer) => layer.id === id) ?? { id })
      return { en: `the layer “${en}”`, es: `la capa «${es}»` }
    })
    return [
      ...layers,
      ...lost.map((content) => ({ en: CONTENT[content].en, es: CONTENT[content].es })),
      ...this.formatSpecific.values(),
    ]
  }
}
