// Which files of a folder or a zip are read, and in what order.

const HIDDEN = /(?:^|\/)(?:\.[^./]|~\$|__MACOSX(?:\/|$)|(?:thumbs\.db|desktop\.ini)$)/i
const README_OR_LICENCE =
  /(?:^|[/\\])(?:readme|l[eé]eme|licen[cs]e|licencia|copying|copyright|contributing)(?:\.\w+)?$/i
const NON_CORPUS_EXTENSION = /\.(?:md|pdf|png|jpe?g|gif|svg|wav|mp[34]|log|dtd|xsd|py|sh|pl|model)$/i

/** In natural order, so that 2 comes before 10, and without the files that the system hides. */
export function inReadingOrder<File extends { readonly name: string }>(files: readonly File[]): File[] {
  const { compare } = new Intl.Collator('en', { numeric: true })
  return files.filter(({ name }) => !HIDDEN.test(name)).sort((a, b) => compare(a.name, b.name))
}

export function isNonCorpusName(name: string): boolean {
  return README_OR_LICENCE.test(name) || NON_CORPUS_EXTENSION.test(name)
}
