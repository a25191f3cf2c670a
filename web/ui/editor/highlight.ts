import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'

export type TokenKind = 'comment' | 'keyword' | 'string' | 'number' | 'operator' | 'typeName' | 'variableName'

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--ink-soft)', fontStyle: 'italic' },
  { tag: tags.keyword, color: 'var(--adverb)', fontWeight: '600' },
  { tag: tags.string, color: 'var(--modifier)' },
  { tag: tags.number, color: 'var(--pronoun)' },
  { tag: tags.operator, color: 'var(--linker)' },
  { tag: tags.typeName, color: 'var(--noun)', fontWeight: '600' },
])

/** Colours a small language. At each point the first pattern that matches wins; each must start with `^`. */
export function highlighting(rules: readonly (readonly [RegExp, TokenKind])[]): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      const rule = rules.find(([pattern]) => stream.match(pattern))
      if (!rule && !stream.match(/^[\p{L}\p{N}_]+/u)) stream.next()
      return rule?.[1] ?? null
    },
  })
  return [language, syntaxHighlighting(COLOURS)]
}
