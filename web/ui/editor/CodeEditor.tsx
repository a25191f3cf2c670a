import './editor.css'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint'
import { Annotation, Compartment, EditorState, type Extension, type Text, Transaction } from '@codemirror/state'
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { Fault } from '../../../core/base/errors'
import { say } from '../../lib/i18n/messages'

interface Props {
  readonly label: string
  readonly value: string
  /** Each is underlined from its column to the end of that word, or along its whole line. */
  readonly faults?: readonly Fault[]
  /** Highlighting, completion and the like. It must be stable between renders. */
  readonly extensions?: Extension
  /** Shows the notation while there is no text. */
  readonly sample?: string
  onChange(value: string): void
}

const fromOutside = Annotation.define<boolean>()

function diagnosticOf(text: Text, { line = 1, column, cause }: Fault): Diagnostic {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines))
  const start = column === undefined ? from : Math.min(from + column - 1, to)
  const length =
    column === undefined ? to - from : (/^[^\s()[\]|;]+|^./.exec(text.sliceString(start, to))?.[0].length ?? 0)
  return { from: start, to: start + length, severity: 'error', message: say(cause) }
}

/** CodeMirror as a controlled component. It is large, so import it only from code that is loaded lazily. */
export function CodeEditor({ label, value, faults, extensions, sample, onChange }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)
  const listener = useRef(onChange)
  /** Texts that were typed and have yet to come back as `value`, which lags behind fast typing. */
  const pendingValues = useRef<string[]>([])
  const [options] = useState(() => new Compartment())

  useEffect(() => {
    listener.current = onChange
  })

  useEffect(() => {
    const notify = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (!docChanged || transactions.some((one) => one.annotation(fromOutside))) return
      const text = state.doc.toString()
      pendingValues.current.push(text)
      listener.current(text)
    })
    const keys = keymap.of([...defaultKeymap, ...historyKeymap])
    const nonce = EditorView.cspNonce.of(document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? '')
    const basics = [lintGutter(), lineNumbers(), EditorView.lineWrapping, history(), keys, notify, nonce]
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      state: EditorState.create({ extensions: [options.of([]), basics] }),
    })
    view.current = editor
    return () => editor.destroy()
  }, [options])

  useEffect(() => {
    const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' })
    view.current?.dispatch({
      effects: options.reconfigure([extensions ?? [], attributes, sample ? placeholder(sample) : []]),
    })
  }, [options, extensions, label, sample])

  useEffect(() => {
    const editor = view.current
    const pendingIndex = pendingValues.current.lastIndexOf(value)
    pendingValues.current = pendingIndex < 0 ? [] : pendingValues.current.slice(pendingIndex + 1)
    if (editor && pendingIndex < 0 && editor.state.doc.toString() !== value) {
      const changes = { from: 0, to: editor.state.doc.length, insert: value }
      editor.dispatch({ changes, annotations: [fromOutside.of(true), Transaction.addToHistory.of(false)] })
    }
  }, [value])

  useEffect(() => {
    const editor = view.current
    editor?.dispatch(
      setDiagnostics(
        editor.state,
        (faults ?? []).map((fault) => diagnosticOf(editor.state.doc, fault)),
      ),
    )
  }, [faults])

  return <div ref={parent} className="code-editor" />
}
