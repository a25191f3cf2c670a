import { expect, test } from './workbench'

test('a model that was retrained on nothing goes on learning, also after a reload', async ({ glosa, page }) => {
  await glosa.create({ text: 'owls hunt\n\nvoles hide', tags: 'N V' })
  const status = page.getByTestId('model-status')
  await glosa.typeTag('N')
  await glosa.goToWord('hunt')
  await glosa.typeTag('V')
  await glosa.press('Enter')
  // The undo starts a retraining, whose model is then loaded in a new worker.
  const reloaded = page.waitForEvent('worker', (worker) => worker.url().includes('learner'))
  await glosa.press('Control+z')
  await reloaded
  await expect(page.getByRole('progressbar', { name: 'Retraining' })).toBeHidden()
  await glosa.press('Enter')
  await expect(status).toHaveText('Model has learned 1 sentence')
  await glosa.saved()
  await page.reload()
  await expect(status).toHaveText('Model has learned 1 sentence')
})
