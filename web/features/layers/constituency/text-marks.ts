// Ties the text to the drawing: the same colours, the same selection, and labels that open their list on a click.
import { bracketMatching } from '@codemirror/language'
import { type Extension, Prec } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, keymap, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import type { Tagset } from '../../../../core/corpus/tagset'
import { labelRanges, type Notation } from '../../../../core/drawing/tree-text'
import { classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { focusDrawing, inTree, openPicker, selectNodes, useOpenTree } from './open-tree'
import { finishTyping, liveDraft } from './typing'

/** While the text has a syntax error, its nodes do not correspond to the drawing's. */
const matchesDrawing = (): boolean => !liveDraft(useOpenTree.getState())?.faults

export function textMarks(notation: Notation, tagset: Tagset): Extension {
  function decorate(view: EditorView): DecorationSet {
    const text = view.state.doc.toString()
    const focus = inTree() && matchesDrawing() ? useOpenTree.getState().focus : 0
    const marks = labelRanges(text, notation).flatMap(({ from, to, isLeaf }, index) => {
      const label = text.slice(from, to)
      const attributes = {
        class: `tree-text-label${isLeaf ? '' : ' tree-text-phrase'}${index + 1 === focus ? ' tree-text-focus' : ''}`,
        'data-class': isLeaf ? classOfTag(tagset, label) : classOfPhrase(label),
        'data-node': String(index + 1),
      }
      return label ? Decoration.mark({ attributes }).range(from, to) : []
    })
    return Decoration.set(marks)
  }

  const following = ViewPlugin.define(
    (view) => {
      let frame = 0
      const showFocus = (): void => {
        const range = labelRanges(view.state.doc.toString(), notation)[useOpenTree.getState().focus - 1]
        const follows = range && !view.hasFocus && matchesDrawing()
        view.dispatch({ effects: follows ? EditorView.scrollIntoView(range.from, { yMargin: 40 }) : [] })
      }
      const stop = useOpenTree.subscribe((now, before) => {
        if (now.focus === before.focus && now.key === before.key) return
        cancelAnimationFrame(frame)
        frame = requestAnimationFrame(showFocus)
      })
      return {
        marks: decorate(view),
        update({ transactions }: ViewUpdate): void {
          if (transactions.length > 0) this.marks = decorate(view)
        },
        destroy(): void {
          stop()
          cancelAnimationFrame(frame)
        },
      }
    },
    { decorations: ({ marks }) => marks },
  )

  const selectAtCaret = EditorView.updateListener.of(({ selectionSet, view, state }) => {
    if (!selectionSet || !view.hasFocus || !matchesDrawing()) return
    const { head } = state.selection.main
    selectNodes(
      labelRanges(state.doc.toString(), notation).findLastIndex(({ from, at }) => Math.min(from, at) <= head) + 1,
    )
  })

  const events = EditorView.domEventHandlers({
    click({ target }, view) {
      const id = Number(target instanceof Element && target.closest<HTMLElement>('[data-node]')?.dataset.node)
      if (!id || !view.state.selection.main.empty || !matchesDrawing()) return
      selectNodes(id)
      openPicker('relabel')
    },
    blur: () => void (document.hasFocus() && finishTyping()),
  })

  const leave = (): boolean => {
    focusDrawing()
    return true
  }
  return [following, selectAtCaret, events, bracketMatching(), Prec.high(keymap.of([{ key: 'Escape', run: leave }]))]
}
