import { expect, test } from './workbench'

const lines = (jsonl) =>
  jsonl
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

test('an English correction teaches the model, survives a reload and is exported', async ({ glosa, page }) => {
  await glosa.create({
    starter: 'English, Penn',
    text: 'We ate tapas at the harbour last night. The owls slept.\n\nThey ate tapas in the garden.',
  })
  await glosa.press('PageDown', 'PageDown')
  expect(await glosa.shown()).not.toContain('tapas/FW')
  await glosa.press('PageUp', 'PageUp')

  await glosa.goToWord('tapas')
  await glosa.typeTag('foreign')
  await glosa.goToWord('last')
  await glosa.press('Shift+ArrowRight', 'Shift+ArrowRight', 'r')
  expect(await glosa.shown()).toBe(
    '[NP We/PRP] [VP ate/VBD] [NP tapas/FW] [PP at/IN] [NP the/DT harbour/NN] [ADVP last/JJ night/NN] ./.',
  )
  await glosa.press('Enter')
  await expect(page.getByTestId('sentence-number')).toHaveText('Sentence 2 of 3')
  await glosa.press('PageDown')
  await glosa.goToWord('tapas')
  const mended = await glosa.shown()
  expect(mended).toContain('tapas/FW')
  await expect(page.getByTestId('elsewhere')).toContainText('FW × 1')
  // The rest of the list is drawn only under the pointer.
  const candidates = async () => (await page.locator('.word-panel .picker [role=option]').allInnerTexts()).slice(0, 9)
  const probabilities = await candidates()
  expect(probabilities[0]).toMatch(/FW.*%/s)

  await glosa.reload()
  expect(await glosa.shown()).toBe(mended)
  await glosa.goToWord('tapas')
  await expect.poll(candidates).toEqual(probabilities)
  expect(lines(await glosa.export('jsonl'))).toMatchObject([
    {
      words: ['We', 'ate', 'tapas', 'at', 'the', 'harbour', 'last', 'night', '.'],
      tags: ['PRP', 'VBD', 'FW', 'IN', 'DT', 'NN', 'JJ', 'NN', '.'],
      chunks: [
        ['NP', 0, 1],
        ['VP', 1, 2],
        ['NP', 2, 3],
        ['PP', 3, 4],
        ['NP', 4, 6],
        ['ADVP', 6, 8],
      ],
    },
  ])
  expect(lines(await glosa.export('jsonl', 'All'))[2].tags[2]).toBe('FW')
})

test('the same loop runs in Spanish', async ({ glosa, page }) => {
  await glosa.create({
    starter: 'Spanish, EAGLES',
    text: 'Sin embargo, el equipo trabaja online desde el lunes. La maestra trabaja online.',
  })
  await glosa.command('Cambiar a español')
  await glosa.press('PageDown')
  expect(await glosa.shown()).not.toContain('online/RG')
  await glosa.press('PageUp')

  await glosa.goToWord('online')
  await glosa.typeTag('rg')
  await glosa.goToWord('trabaja')
  await glosa.press('Shift+ArrowRight', 'Shift+ArrowRight', 'v')
  await glosa.press('Enter')
  await expect(page.getByTestId('sentence-number')).toHaveText('Oración 2 de 2')
  expect(await glosa.shown()).toContain('online/RG')

  await glosa.reload()
  expect(await glosa.shown()).toContain('online/RG')
  await glosa.command('Switch to English')
  expect(await glosa.export('conll')).toBe(
    [
      'Sin_embargo RG B-SADV',
      ', FC O',
      'el DA B-SN',
      'equipo NC I-SN',
      'trabaja VMI B-SV',
      'online RG I-SV',
      'desde SP B-SP',
      'el DA B-SN',
      'lunes W I-SN',
      '. FP O',
      '\n',
    ]
      .join('\n')
      .replaceAll(' ', '\t'),
  )
})

test('a project from nothing learns a custom tagset, and unlearns a withdrawn approval', async ({ glosa, page }) => {
  await glosa.create({
    language: 'tok',
    chunks: 'NP',
    tags: 'N: noun\nV: verb\nPART: particle',
    text: 'soweli li moku\n\nwaso li tawa\n\nsoweli li tawa',
  })
  await glosa.typeTag('noun')
  await glosa.typeTag('pa')
  await glosa.typeTag('ACT')
  await glosa.press('+')
  await glosa.press('Home', 'Shift+ArrowRight')
  await glosa.typeTag('SUBJ')
  await glosa.press('+')
  await glosa.press('Enter', 'PageDown')
  const taught = '[SUBJ soweli/N] li/PART tawa/ACT'
  expect(await glosa.shown()).toBe(taught)

  await glosa.reload()
  expect(await glosa.shown()).toBe(taught)
  expect(lines(await glosa.export('jsonl'))).toEqual([
    { words: ['soweli', 'li', 'moku'], tags: ['N', 'PART', 'ACT'], chunks: [['SUBJ', 0, 1]] },
  ])

  await glosa.press('PageUp', 'PageUp', 'Shift+Enter', 'PageDown', 'PageDown')
  await expect(page.getByTestId('progress')).toHaveText('0 of 3 approved')
  await expect.poll(() => glosa.shown()).not.toContain('li/PART tawa/ACT')
})

test('a sample opens with suggestions, and a correction spreads and is marked', async ({ glosa, page }) => {
  await page.goto('./')
  await page.getByRole('button', { name: 'English sample' }).click()
  await glosa.settled()
  await glosa.press('PageDown', 'PageDown')
  const before = await glosa.shown()
  expect(before).toContain('[VP sees/VBZ]')
  await glosa.goToWord('sees')
  await glosa.typeTag('nns')
  expect(await glosa.shown()).not.toContain('[VP sees')
  await expect(glosa.row.locator('.changed').first()).toBeAttached()
  await expect(glosa.row.locator('.tag[data-origin=person]')).toHaveText(['NNS'])
  await expect(page.locator('.tree-panel')).toContainText('NNS')

  await glosa.press('ArrowLeft', 'Backspace')
  expect(await glosa.shown()).toBe(before)
  await glosa.press('Enter', 'Enter', 'Enter')
  await expect(page.locator('.effort-line')).toHaveAttribute('d', /^M/)
})
