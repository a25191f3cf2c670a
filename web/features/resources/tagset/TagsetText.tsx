import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react'
import { type Fault, InputError } from '../../../../core/base/errors'
import { omit } from '../../../../core/corpus/revise'
import type { Tagset } from '../../../../core/corpus/tagset'
import { readTagset, writeTagset } from '../../../../core/corpus/tagsets'
import { showDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { changeProject, currentProject, useProject } from '../../../project/corpus'
import { debounceEdit } from '../../../project/saving'
import { Button, FileButton } from '../../../ui/controls/Button'
import { CodeEditor } from '../../../ui/editor/CodeEditor'
import { FaultList } from '../../../ui/editor/FaultList'
import { highlighting } from '../../../ui/editor/highlight'
import { readTextFile } from '../../../ui/files/read-text-file'
import { t } from './messages'
import { DRAFT, ReplaceDialog } from './ReplaceDialog'

const TYPING_PAUSE_MS = 400
const COLOURS = highlighting([
  [/^\/\/.*/, 'comment'],
  [/^"(?:\\.|[^"\\])*"/, 'string'],
  [/^(?:\[\w+\]|category\b|attribute\b)/, 'keyword'],
  [/^(?:[a-z]+=|closed\b)/, 'operator'],
])

function tryReading(text: string): { tagset?: Tagset; faults: readonly Fault[] } {
  try {
    return { tagset: readTagset(text), faults: [] }
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults }
    throw error
  }
}

function storeDraft(draft: string | undefined): void {
  const settings = omit(currentProject().settings ?? {}, DRAFT)
  changeProject(t.both('edited'), { settings: draft === undefined ? settings : { ...settings, [DRAFT]: draft } })
}

/** A half-typed name would be a new tag and a deleted one, so the text is a draft until the user puts it to use. */
export function TagsetText(): ReactNode {
  const { name, tagset, settings } = useProject()
  const [typed, setTyped] = useState<string>()
  const held = useRef<ReturnType<typeof debounceEdit>>(null)
  const inUse = useMemo(() => writeTagset(tagset), [tagset])
  const draft = settings?.[DRAFT]
  const text = typed ?? (typeof draft === 'string' ? draft : inUse)
  const checked = useDeferredValue(text)
  const { tagset: read, faults } = useMemo(() => tryReading(checked), [checked])

  useEffect(() => () => held.current?.perform(), [])

  function type(value: string): void {
    setTyped(value)
    held.current?.drop()
    held.current = debounceEdit(TYPING_PAUSE_MS, () => {
      storeDraft(value === inUse ? undefined : value)
      setTyped(undefined)
    })
  }

  function offer(): void {
    held.current?.perform()
    const next = tryReading(text).tagset
    if (next) showDialog(<ReplaceDialog offers={[{ title: next.name, tagset: next }]} />)
  }

  return (
    <div className="resource-editor">
      <div className="row">
        <Button look="primary" isDisabled={text === inUse || !read} onPress={offer}>
          {t('use')}
        </Button>
        {text !== inUse && <Button onPress={() => type(inUse)}>{t('discard')}</Button>}
        <span className="grow hint">{text !== inUse && read && t('pending')}</span>
        <FileButton onFiles={async ([file]) => type((await readTextFile(file)) ?? text)}>{t('import')}</FileButton>
        <Button onPress={() => download(`${name}.tagset`, text)}>{t('export')}</Button>
      </div>
      <CodeEditor label={t('tagset')} value={text} faults={faults} extensions={COLOURS} onChange={type} />
      <FaultList faults={faults} />
    </div>
  )
}
