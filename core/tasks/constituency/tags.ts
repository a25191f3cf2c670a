// Treebanks such as AnCora carry full EAGLES tags, hundreds of them, where projects and taggers use the short forms.
// Parsers read both as short, so that their counts are not spread thin and one model serves either kind of file.
import { EAGLES_SHORT, shortTag } from '../../corpus/tagsets'

export const SHORT_TAGS = new Map(EAGLES_SHORT.tags.map((tag) => [tag.name, tag]))

const FULL_TAG = /^(?:[Ff][a-z]{1,2}|[a-z]{1,2}|spcms|SPCMS|(?=.*\d)\w{5,})$/

export function tagToParse(tag: string): string {
  return FULL_TAG.test(tag) && SHORT_TAGS.has(shortTag(tag)) ? shortTag(tag) : tag
}
