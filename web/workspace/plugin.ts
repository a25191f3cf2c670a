import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import type { StoreApi } from 'zustand'
import type { Bilingual } from '../../core/base/errors'
import type { KindName, LayerId } from '../../core/corpus/layers/layer'
import type { Command } from '../ui/commands/command'
import type { LayerEditor } from './layer-editor'

/** A component that a plug-in adds to the workbench. Lower orders come first. The component may be `lazy`. */
export interface Widget {
  readonly order: number
  readonly Component: ComponentType
}

export interface Screen extends Widget {
  readonly id: string
  readonly title: Bilingual
  readonly icon: LucideIcon
}

/** A pane under the sentence, which the user can close and resize. See `panes.ts` for how it asks for more room. */
export interface Pane extends Screen {
  /** The keys that open and close it. */
  readonly keys?: readonly string[]
  readonly startsClosed?: boolean
}

/** A page of a screen that is a `PagedScreen`. Any plug-in may add pages to any such screen. */
export interface Page extends Widget {
  readonly screen: string
  readonly id: string
  readonly title: Bilingual
  /** One sentence on what the page is for. */
  readonly summary: Bilingual
  /** In a project without this layer, the page only says that it needs the layer. */
  readonly needs?: LayerId
}

/** A heading in a screen's list of pages. It stands over the pages that follow it in order. */
export type PageHeading = Pick<Page, 'screen' | 'order' | 'title'>

/** Starts something that runs while a project is open, and gives the function that stops it. */
export type Service = () => () => void

/** A score for each sentence, which the navigator can show and sort by. */
export interface SentenceMeasure {
  readonly id: string
  readonly title: Bilingual
  /** By sentence id. */
  readonly store: StoreApi<{ values: ReadonlyMap<string, number> }>
  format(value: number): string
  /** Runs while the navigator shows this measure. */
  readonly service?: Service
}

/**
 * What a folder of `features/` adds to the workbench: the default export of its `feature.ts`, which is listed in
 * `app/features.ts`. That file is part of the first download, so it should import anything heavy lazily.
 */
export interface Plugin {
  /** Its panes, widgets and commands are offered only while the project shows a layer of this kind. */
  readonly needs?: KindName
  readonly screens?: readonly Screen[]
  readonly pages?: readonly Page[]
  readonly headings?: readonly PageHeading[]
  /** Offered on every screen of an open project. */
  readonly commands?: readonly Command[]
  /** Each runs before a project is read from the database. */
  readonly beforeOpening?: readonly ((project: string) => Promise<void>)[]
  readonly services?: readonly Service[]
  /** In the status bar. */
  readonly statuses?: readonly Widget[]
  /** Across the top of an open project. */
  readonly banners?: readonly Widget[]
  /** In the annotation screen, under the sentence. */
  readonly sentencePanels?: readonly Widget[]
  /** In the annotation screen, beside the sentence, under the candidates. */
  readonly wordPanels?: readonly Widget[]
  /** On the Settings page, under the layers. Each draws a `SettingsSection`. */
  readonly settingsSections?: readonly Widget[]
  /** One plug-in gives the editors of all the kinds of layer. */
  readonly editors?: readonly [Readonly<Record<KindName, LayerEditor>>]
  readonly panes?: readonly Pane[]
  readonly measures?: readonly SentenceMeasure[]
}
