import { expect, test } from './workbench'

test.use({ serviceWorkers: 'block' })

test('a starter parses raw text, and its UD file is fetched only for a project with those layers', async ({
  glosa,
  page,
}) => {
  const fetched = new Set<string>()
  page.on('request', (request) => request.url().endsWith('.model') && fetched.add(request.url().replace(/.*\//, '')))
  await glosa.create({ text: 'The owls have left the barn.', starter: 'English, universal tags', preset: 'tags' })
  expect([...fetched]).toEqual(['en-upos.model'])

  await glosa.addLayer('Dependencies')
  await expect(glosa.row.locator('.relation')).toHaveText([/det/, /nsubj/, /aux/, /root/, /det/, /obj/, /punct/])
  expect([...fetched]).toEqual(['en-upos.model', 'en-upos-ud.model'])
})

test('the French starter gives raw text its features and dependencies', async ({ glosa }) => {
  await glosa.create({ text: 'Les enfants ont une maison.', starter: 'French, UD trees' })
  await expect(glosa.row.locator('.relation')).toHaveText([/det/, /nsubj/, /root/, /det/, /obj/, /punct/])
  await expect(glosa.row).toContainText('Plur')
})
