// The pieces that the fields of a JSON Lines record are made of.
import * as v from 'valibot'
import { normalised } from '../../base/combining-marks'
import { excerpt, InputError } from '../../base/errors'
import { withoutOuterSpace } from '../lines'

export const text = v.pipe(
  v.string(),
  v.transform((value) => normalised(value)),
)
export const index = v.pipe(v.number(), v.integer())
export const values = v.nullish(v.array(v.nullable(v.pipe(text, v.transform(withoutOuterSpace)))))
export const spanList = v.array(v.strictTuple([v.pipe(text, v.nonEmpty()), index, index]))

export function fail(en: string, es: string): never {
  throw new InputError({ cause: { en, es } })
}

export function checkLength(list: readonly unknown[] | null | undefined, key: string, words: number): void {
  if (!list || list.length === words) return
  const name = excerpt(key)
  fail(`there are ${words} words but ${list.length} “${name}”`, `hay ${words} palabras pero ${list.length} «${name}»`)
}
