import { expect, test } from './workbench'

test('another tool’s file is refused by name, and can still be read as text', async ({ glosa }) => {
  const { dialog } = glosa
  const buffer = Buffer.from('1\n00:00:01,000 --> 00:00:02,000\nOwls hunt.\n')
  await glosa.openNewProject()
  await glosa.chooseFiles({ name: 'owls.srt', mimeType: 'text/plain', buffer })
  await expect(dialog.getByRole('alert')).toContainText('owls.srt:1: this looks like a subtitle file')
  await expect(dialog.getByLabel('Format', { exact: true })).toHaveValue('')
  await dialog.getByLabel('Format', { exact: true }).selectOption('text')
  await expect(dialog.getByRole('alert')).toBeHidden()
})
