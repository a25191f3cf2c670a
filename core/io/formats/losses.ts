import type { Bilingual } from '../../base/errors'
import { commentOf } from '../../corpus/layers/sentence-field'
import type { Sentence } from '../../corpus/sentence'
import { unseenLayers } from '../../corpus/unseen'
import { CONTENT, type Content } from './content'
import { withFullTags } from './fit-tags'
import type { Format, WriteOptions } from './format'

const UNSEEN_MARK: Bilingual = {
  en: 'the mark on what was accepted unseen, which will pass for gold',
  es: 'la marca de lo aceptado sin leer, que pasará por anotación revisada',
}

const ALL = Object.keys(CONTENT) as Content[]

/** Gathers, sentence by sentence, what an export drops. */
export class ExportLosses {
  private readonly lost = new Set<Content>()
  private readonly formatSpecific = new Map<string, Bilingual>()

  constructor(
    private readonly format: Format,
    private readonly options: WriteOptions,
  ) {}

  add(given: Sentence): void {
    const sentence = this.options.fullTags ? withFullTags(given) : given
    const loss = this.format.loses?.(sentence)
    if (loss) this.formatSpecific.set(loss.en, loss)
    const kept = this.format.keeps(sentence)
    if (!kept.includes('status') && unseenLayers(sentence).some((layer) => kept.includes(layer)))
      this.formatSpecific.set(UNSEEN_MARK.en, UNSEEN_MARK)
    const marked =
      this.options.markStatus || (kept.includes('comments') && commentOf(sentence.comments ?? [], 'glosa_status'))
    for (const content of ALL) {
      // Where the annotation itself is dropped, its status is not worth a mention.
      const isKept =
        content === 'status' ? !kept.includes('tags') || (marked && kept.includes(content)) : kept.includes(content)
      if (!isKept && !this.lost.has(content) && CONTENT[content].isIn(sentence)) this.lost.add(content)
    }
  }

  /** `missed` is the content for which the writer had no column. */
  list(missed: readonly Content[] = []): Bilingual[] {
    const lost = ALL.filter((content) => this.lost.has(content) || missed.includes(content))
    return [
      ...lost.map((content) => ({ en: CONTENT[content].en, es: CONTENT[content].es })),
      ...this.formatSpecific.values(),
    ]
  }
}
