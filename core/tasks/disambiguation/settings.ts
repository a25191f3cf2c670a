// Settings for combining readings, rules and the tagger. They are a resource, so projects and the CLI share a format.
import type { Fault } from '../../base/errors'
import type { Setup } from '../../corpus/project'

/** The first value of each is its default. */
const VALUES = {
  /** The tagger's candidates also stand in for any word that the analyser has no reading for. */
  readings: ['analyser', 'tagger'],
  rules: ['on', 'off'],
  /** `free` limits the tagger only where a rule fired, `held` everywhere, and `rules` takes the first reading left. */
  choice: ['free', 'held', 'rules'],
} as const

export type PipelineSettings = { readonly [Name in keyof typeof VALUES]: (typeof VALUES)[Name][number] }

const DEFAULTS: PipelineSettings = { readings: 'analyser', rules: 'on', choice: 'free' }

export function readSettings(text: string): { settings: PipelineSettings; faults: Fault[] } {
  const settings = { ...DEFAULTS }
  const faults: Fault[] = []
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [name, ...rest] = line
      .replace(/#.*/, '')
      .split('=')
      .map((part) => part.trim())
    const values: readonly string[] | undefined = new Map(Object.entries(VALUES)).get(name)
    if (values?.includes(rest.join('='))) Object.assign(settings, { [name]: rest[0] })
    else if (name || rest.length > 0) {
      const valid = (values ?? Object.keys(VALUES)).join(', ')
      const cause = values
        ? { en: `${name} must be one of ${valid}`, es: `${name} debe ser uno de estos valores: ${valid}` }
        : {
            en: `there is no setting “${name}”; the settings are ${valid}`,
            es: `no existe el ajuste «${name}»; los ajustes son ${valid}`,
          }
      faults.push({ line: index + 1, cause })
    }
  }
  return { settings, faults }
}

/** Empty for the defaults. */
export function writeSettings(settings: PipelineSettings): string {
  const changed = Object.entries(settings).filter(([name, value]) => Reflect.get(DEFAULTS, name) !== value)
  return changed.map(([name, value]) => `${name} = ${value}\n`).join('')
}

export function settingsOf({ resources }: Setup): PipelineSettings {
  return readSettings(resources?.pipeline?.text ?? '').settings
}

/** The resources that affect training. For a grammar, only its presence matters, so its text is left out. */
export function trainedResources({ resources = {} }: Setup): [kind: string, text: string][] {
  return Object.entries(resources)
    .filter(([kind]) => !['constraints', 'mps', 'pipeline'].includes(kind))
    .map(([kind, { text }]) => [kind, ['grammar', 'pcfg'].includes(kind) ? '' : text])
}

export function hasRules(setup: Setup): boolean {
  return Boolean(setup.resources?.constraints?.text || setup.resources?.mps?.text) && settingsOf(setup).rules === 'on'
}
