import type { LabelDefinition } from '../tagset'

/** Gives each label a shortcut key: the first letter of its name that is still free. */
export function withKeys(labels: readonly LabelDefinition[]): LabelDefinition[] {
  const taken = new Set(labels.map(({ key }) => key))
  return labels.map((label) => {
    const key = label.key ?? [...label.name.toLowerCase()].find((letter) => /[a-z]/.test(letter) && !taken.has(letter))
    taken.add(key)
    return { ...label, key }
  })
}
