import type { Extension } from '@codemirror/state'
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react'
import { normalised } from '../../core/base/combining-marks'
import type { Bilingual, Fault } from '../../core/base/errors'
import { omit } from '../../core/corpus/revise'
import { download } from '../lib/download'
import { say } from '../lib/i18n/messages'
import { changeProject, currentProject, useProject } from '../project/corpus'
import { debounceEdit } from '../project/saving'
import { Button, FileButton } from '../ui/controls/Button'
import { Message } from '../ui/controls/Message'
import { CodeEditor } from '../ui/editor/CodeEditor'
import { FaultList } from '../ui/editor/FaultList'
import { t } from '../ui/editor/messages'
import { readTextFile } from '../ui/files/read-text-file'

/** A kind of text that a project keeps in `resources`. It must be stable between renders. */
export interface ResourceKind {
  /** Its key in `resources`. */
  readonly id: string
  readonly title: Bilingual
  /** Of the exported file, without the dot. */
  readonly extension: string
  check(text: string): readonly Fault[]
}

const TYPING_PAUSE_MS = 400

/** Stores the text as one undo step. With mistakes it is a draft, and the last good version stays in use. */
export function storeResource({ id, title, check }: ResourceKind, text: string): void {
  const { resources = {} } = currentProject()
  const old = resources[id]
  const isValid = !text || check(text).length === 0
  if (isValid ? text === (old?.text ?? '') && old?.draft === undefined : text === (old?.draft ?? old?.text)) return
  const label = { en: t.both('edited', { title: title.en }).en, es: t.both('edited', { title: title.es }).es }
  if (!text) return changeProject(label, { resources: omit(resources, id) })
  const resource = isValid ? { text } : { text: old?.text ?? '', draft: text }
  changeProject(label, { resources: { ...resources, [id]: resource } })
}

interface Props {
  readonly kind: ResourceKind
  readonly extensions?: Extension
  /** Shows the notation while there is no text. */
  readonly sample?: string
  /** More buttons, such as one that loads an example. */
  readonly children?: ReactNode
}

/** Edits, checks, imports and exports one of the project's resources. */
export function ResourceEditor({ kind, extensions, sample, children }: Props): ReactNode {
  const { name, resources } = useProject()
  const [typed, setTyped] = useState<string>()
  const pendingEdit = useRef<ReturnType<typeof debounceEdit>>(null)
  const text = typed ?? resources?.[kind.id]?.draft ?? resources?.[kind.id]?.text ?? ''
  const checked = useDeferredValue(text)
  const faults = useMemo(() => (checked ? kind.check(checked) : []), [kind, checked])
  // A draft's mistake can go away without typing, as when a tag that it names is added.
  const isDraftFixed = typed === undefined && checked === resources?.[kind.id]?.draft && faults.length === 0

  useEffect(() => () => pendingEdit.current?.perform(), [])

  function type(value: string): void {
    setTyped(value)
    pendingEdit.current?.drop()
    pendingEdit.current = debounceEdit(TYPING_PAUSE_MS, () => {
      storeResource(kind, normalised(value))
      setTyped(undefined)
    })
  }

  return (
    <div className="resource-editor">
      <div className="row">
        {children}
        <span className="grow" />
        <FileButton onFiles={async ([file]) => type((await readTextFile(file)) ?? text)}>{t('import')}</FileButton>
        <Button isDisabled={!text} onPress={() => download(`${name}.${kind.extension}`, text)}>
          {t('export')}
        </Button>
      </div>
      <CodeEditor
        label={say(kind.title)}
        value={text}
        faults={faults}
        extensions={extensions}
        sample={sample}
        onChange={type}
      />
      {isDraftFixed && (
        <Message>
          {t('mended')}{' '}
          <Button look="link" onPress={() => storeResource(kind, text)}>
            {t('useDraft')}
          </Button>
        </Message>
      )}
      <FaultList faults={faults} />
    </div>
  )
}
