// Reads XML as a stream, but hands over chosen elements whole, such as each sentence.
import { SaxesParser } from 'saxes'
import { normalised } from '../../../base/combining-marks'
import { excerpt, InputError } from '../../../base/errors'
import { LIMITS, TOO_DEEP, TOO_MANY_WORDS } from '../../limits'
import { isBlank } from '../../lines'
import type { Cause, LineReader } from '../format'

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string
  readonly attributes: Readonly<Record<string, string | undefined>>
  readonly children: (XmlElement | string)[]
  readonly line: number
}

export interface XmlHandler {
  /** Whether to gather the element with all that it holds, to skip it, or to go on to its children one by one. */
  open(element: XmlElement): 'gather' | 'skip' | 'enter'
  gathered(element: XmlElement): void
  /** The end of an element that was entered, and the text directly in one. */
  close?(name: string): void
  text?(text: string, line: number): void
  /** Not called for a blank file. */
  end(): void
}

const MAX_GATHERED = 20 * LIMITS.sentenceWords

export const cleanValue = (value = ''): string => normalised(value.replace(/[ \t\r\n]+/g, ' ').trim())

export const childElements = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => typeof child !== 'string')

export function descendants(element: XmlElement, name: string): XmlElement[] {
  return childElements(element).flatMap((child) => (child.name === name ? child : descendants(child, name)))
}

/** The name of the first element, if the lines start as XML does. */
export function rootName(lines: readonly string[]): string | undefined {
  if (!/^\s*</.test(lines[0] ?? '')) return
  const start = lines.join('\n').replace(/<!--.*?(?:-->|$)/gs, '')
  return /<(?:[\w-]+:)?([A-Za-z][\w.-]*)/.exec(start)?.[1]
}

export function xmlReader(handler: XmlHandler): LineReader {
  const parser = new SaxesParser({ xmlns: false, position: false })
  const open: XmlElement[] = []
  let [line, tagLine, depth, skipped, count, hasText] = [1, 1, 0, 0, 0, false]
  const stop = (...[en, es]: Cause): never => {
    throw new InputError({ line, cause: { en, es } })
  }
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1)
  function addText(text: string): void {
    if (open.length > 0) open[open.length - 1].children.push(text)
    else if (!skipped) handler.text?.(text, line)
  }

  parser.on('opentagstart', () => void (tagLine = line))
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.treeDepth) stop(...TOO_DEEP)
    if (skipped) return void skipped++
    const element: XmlElement = { name: localName(name), attributes, children: [], line: tagLine }
    const action = open.length > 0 ? 'gather' : handler.open(element)
    if (action === 'skip') skipped = 1
    if (action !== 'gather') return
    count = open.length > 0 ? count + 1 : 0
    if (count > MAX_GATHERED) stop(...TOO_MANY_WORDS)
    open.at(-1)?.children.push(element)
    open.push(element)
  })
  parser.on('closetag', ({ name }) => {
    depth--
    if (skipped) return void skipped--
    const element = open.pop()
    if (!element) handler.close?.(localName(name))
    else if (open.length === 0) handler.gathered(element)
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('error', ({ message }) => {
    const detail = excerpt(message.replace(/\.$/, ''))
    stop(
      `the XML is not well formed, so reading stopped: ${detail}`,
      `el XML está mal formado y la lectura se detuvo: ${detail}`,
    )
  })

  return {
    read(text, number) {
      // XML allows nothing before its declaration, but people leave blank lines there.
      if (!hasText && isBlank(text)) return
      line = number
      parser.write(`${hasText ? text : text.trimStart()}\n`)
      hasText = true
    },
    end() {
      if (!hasText) return
      parser.close()
      handler.end()
    },
  }
}
