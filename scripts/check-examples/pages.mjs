import assert from 'node:assert/strict';

const press = (page, name) => page.getByRole('button', { name }).click();

async function quote(page) {
  const total = (text) => page.locator('formula-output').getByText(text).waitFor();
  const field = (label) => page.getByLabel(label, { exact: true }).last();
  await total('$640.00');
  await press(page, 'Add a line');
  await field('Item').pressSequentially('=Chair');
  await field('Quantity').fill('4');
  await field('Price').fill('140');
  await field('Discount').fill('10');
  await total('$1,080.00');
  await page.getByText('Delivery is free.').waitFor();

  await field('Quantity').fill('0');
  await total('Quantity');
  await field('Quantity').fill('4');
  await press(page, 'Remove Desk');
  await total('$540.00');
  await press(page, 'Undo');
  await total('$1,080.00');

  await press(page, 'Remove Lamp');
  await page.reload();
  await total('$1,044.00');
  const shown = await page
    .locator('tbody :is(input, output)')
    .evaluateAll((all) => all.map(({ value }) => value));
  assert.deepEqual(shown, ['Desk', '2', '300', '$600.00', '=Chair', '4', '140', '$560.00']);
}

async function form(page) {
  const field = page.locator('formula-field');
  const result = field.locator('[part="result"]');
  const fees = () => page.locator('tbody td:last-child').allTextContents();
  const retype = async (text) => {
    await field.click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
  };
  await result.getByText('$6.00').waitFor();

  await retype('IF(subtotal > 100, wieght, 1)');
  await press(page, 'Save');
  await field.locator('[part="message"]').getByText('Did you mean').waitFor();
  assert.deepEqual(await fees(), ['6', '11']);

  await retype('IF(subto');
  await page.getByRole('option', { name: /subtotal/ }).waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type(' > 100, 0, weight * 4)');
  await result.getByText('$8.00').waitFor();
  await press(page, 'Save');
  await page.getByRole('cell', { name: '8', exact: true }).waitFor();
  assert.deepEqual(await fees(), ['8', '0']);
}

async function worker(page) {
  for (const [ref, content, told] of [
    ['share', '=120 / people', 'share is #NAME? in share: Unknown name `people`.'],
    ['people', '0', 'people is 0'],
    ['both', '=[1, share]', 'both is [1, #DIV/0! in share: '],
    ['record', '={error: "none"}', 'record is {"error":"none"}'],
    ['Nowhere!A1', '1', 'RangeError: Unknown sheet'],
  ]) {
    await page.getByLabel('Cell').fill(ref);
    await page.getByLabel('Content').fill(content);
    await press(page, 'Set');
    await page.getByRole('status').getByText(told).waitFor();
  }
}

/** What to do on the page of each example, by its folder. */
export const PAGES = { 'react-quote': quote, 'formula-form': form, worker };
