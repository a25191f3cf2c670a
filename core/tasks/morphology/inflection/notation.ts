// Inflection models and entries in the notation of SMORPH (Aït-Mokhtar), as Beltrán describes it in section 3.
import type { Fault } from '../../../base/errors'

export interface Ending {
  readonly text: string
  readonly features: string
  /** Equal to `features` if the model names no tag. */
  readonly tag: string
}

/** A stem with the endings that it takes. An irregular lemma has several. */
export interface Stem {
  readonly lemma: string
  readonly text: string
  readonly endings: readonly Ending[]
  readonly line: number
}

interface Model {
  readonly cut: number
  readonly endings: Ending[]
}

interface Line {
  readonly line: number
  readonly fields: readonly string[]
  /** Whether it ends in the full stop that closes a model or an entry. */
  readonly closes: boolean
}

const MOST_ENDINGS = 5000

export function notationLinesOf(text: string, firstLine: number): Line[] {
  return text.split('\n').flatMap((raw, index) => {
    const fields: string[] = raw.replace(/(?:^|\s)[#!].*/, '').match(/\S+/g) ?? []
    const closes = fields.at(-1) === '.'
    return fields.length > 0 ? { line: firstLine + index, fields: closes ? fields.slice(0, -1) : fields, closes } : []
  })
}

class Reader {
  readonly faults: Fault[] = []
  readonly stems: Stem[] = []
  private readonly models = new Map<string, Model>()

  /** Reads the models, and gives the lines that are left, which are the entries. */
  readModels(lines: readonly Line[]): Line[] {
    const entries: Line[] = []
    let open: (Model & { name: string; line: number }) | undefined
    const expectClosed = (): void => {
      if (open) this.fault(open, `${open.name} must end with “ .”`, `${open.name} debe terminar en « .»`)
      open = undefined
    }
    for (const line of lines) {
      const [first = ''] = line.fields
      if (first.startsWith('@')) {
        expectClosed()
        open = { ...this.readHeading(line), name: first, line: line.line }
      } else if (/^[+&]/.test(first)) {
        if (open) this.readEndings(line, open)
        else this.fault(line, `“${first}” is outside any model`, `«${first}» está fuera de todo modelo`)
      } else if (first) {
        expectClosed()
        entries.push(line)
      }
      if (line.closes) open = undefined
    }
    expectClosed()
    return entries
  }

  readEntry(line: Line): void {
    const { fields } = line
    const at = fields.findIndex((field, index) => index > 0 && /^[@/]/.test(field))
    const [lemma, base, name] = [fields[0], fields[at - 1], fields[at]]
    if (at < 1 || at > 2 || fields.length > at + (name.startsWith('/') ? 2 : 1) || name === '/' || !line.closes) {
      return this.fault(
        line,
        'an entry is “lemma @model .”, “lemma stem @model .” or “word /features TAG .”',
        'una entrada es «lema @modelo .», «lema raíz @modelo .» o «palabra /rasgos ETIQUETA .»',
      )
    }
    const features = name.slice(1)
    const model = name.startsWith('/')
      ? { cut: 0, endings: [{ text: '', features, tag: fields[at + 1] ?? features }] }
      : this.models.get(name)
    if (!model) return this.fault(line, `there is no model ${name}`, `no existe el modelo ${name}`)
    const letters = [...base]
    if (letters.length < model.cut) {
      const en = `${name} takes off ${model.cut} letters, and “${base}” has only ${letters.length}`
      return this.fault(line, en, `${name} quita ${model.cut} letras, y «${base}» solo tiene ${letters.length}`)
    }
    const text = letters.slice(0, letters.length - model.cut).join('')
    this.stems.push({ lemma, text, endings: model.endings, line: line.line })
  }

  private readHeading(line: Line): Model {
    const [name, cut = ''] = line.fields
    const model = { cut: /^-\d+$/.test(cut) ? Number(cut.slice(1)) : 0, endings: [] }
    if (line.fields.length !== 2 || name === '@' || !/^-\d+$/.test(cut)) {
      this.fault(
        line,
        'a model starts with its name and the number of letters to take off, as in “@n4 -1”',
        'un modelo empieza por su nombre y el número de letras que se quitan, como en «@n4 -1»',
      )
    }
    if (this.models.has(name)) this.fault(line, `${name} is defined twice`, `${name} se define dos veces`)
    else this.models.set(name, model)
    return model
  }

  private readEndings(line: Line, { endings }: Model): void {
    const [first, features, tag = features] = line.fields
    if (first.startsWith('&')) {
      for (const field of line.fields) this.include(line, `@${field.replace(/^&/, '')}`, endings)
    } else if (first === '+' || !features || line.fields.length > 3) {
      this.fault(
        line,
        'an ending is “+letters features”, with a tag after them if you wish; “+@” adds no letters',
        'una terminación es «+letras rasgos», con una etiqueta detrás si quieres; «+@» no añade letras',
      )
    } else endings.push({ text: first === '+@' ? '' : first.slice(1), features, tag })
  }

  private include(line: Line, name: string, endings: Ending[]): void {
    const other = this.models.get(name)?.endings
    if (!other || other === endings) {
      this.fault(line, `there is no model ${name} above this one`, `no hay ningún modelo ${name} antes de este`)
    } else if (endings.length + other.length > MOST_ENDINGS) {
      const en = `a model may have at most ${MOST_ENDINGS} endings`
      this.fault(line, en, `un modelo puede tener como mucho ${MOST_ENDINGS} terminaciones`)
    } else endings.push(...other)
  }

  private fault({ line }: { line: number }, en: string, es: string): void {
    this.faults.push({ line, cause: { en, es } })
  }
}

export function readInflection(text: string, firstLine = 1): { stems: Stem[]; faults: Fault[] } {
  const reader = new Reader()
  for (const entry of reader.readModels(notationLinesOf(text, firstLine))) reader.readEntry(entry)
  return { stems: reader.stems, faults: reader.faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) }
}
