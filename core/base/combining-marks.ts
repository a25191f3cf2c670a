// Normalising sorts a letter's combining marks in quadratic time, so a very long run of marks must not be normalised.

export const MOST_MARKS = 1000

/** The two halfwidth sound marks of Japanese are letters that decompose to combining marks. */
const MARK = String.raw`[\p{M}\uff9e\uff9f]`
const LONG_RUN = new RegExp(`(?<!${MARK})${MARK}{${MOST_MARKS + 1}}`, 'u')

export function hasTooManyMarks(text: string): boolean {
  return text.length > MOST_MARKS && /[\u0300-\uffff]/.test(text) && LONG_RUN.test(text)
}

/** `text.normalize(form)` in linear time, for text that no reader has checked. Text with too many marks stays as it is. */
export function normalised(text: string, form = 'NFC'): string {
  return hasTooManyMarks(text) ? text : text.normalize(form)
}
