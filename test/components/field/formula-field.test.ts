import { expect } from 'chai';
import { checkFormula } from '../../../src/index.ts';
import { retype, showPage } from '../dashboard/markup.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, type } from '../support/input.ts';
import { bookOf, find, focusedField, texts } from '../support/page.ts';

async function show(attributes: string, properties = {}) {
  const page = showPage(`<form><fieldset><label for="rule">Rule</label>
    <formula-field id="rule" name="rule" ${attributes}></formula-field></fieldset><button>Save</button></form>`);
  const [field, form] = [
    Object.assign(page.querySelector('formula-field')!, properties),
    page.querySelector('form')!,
  ];
  const log: string[] = [];
  for (const kind of ['input', 'change'])
    form.addEventListener(kind, () => log.push(`${kind} ${field.value}`));
  form.onsubmit = (event) => (event.preventDefault(), log.push(`submit ${new FormData(form).get('rule')}`));
  await field.updateComplete;
  return { field, form, log };
}

const message = () => texts('[part="message"]').join('');
const result = () => texts('[part="result"]').join('');

describe('<formula-field>', () => {
  it('is focused by its label, completes variables, shows the result and submits on Enter', async () => {
    const { field, log } = await show('format="$0.00"', { variables: { price: 20, 'unit count': 3 } });
    await click(find('label'));
    expect(focusedField().ariaLabel).to.equal('Rule');
    await type('pri');
    expect(message()).to.equal('');
    await expectAccessible(field);
    await press('Tab');
    await type('*uni');
    await press('Tab');
    expect(result()).to.equal('= $60.00');
    await press('Enter');
    expect(log.slice(2, 5)).to.deep.equal(['input pri', 'input price', 'input price*']);
    expect(log.slice(-3)).to.deep.equal(
      ['input', 'change', 'submit'].map((kind) => `${kind} price*\`unit count\``),
    );
    field.variables = { price: 1, 'unit count': 3 };
    await painted();
    expect([result(), field.result]).to.deep.equal(['= $3.00', 3]);
  });

  it('has the faults of check, in every branch, and keeps its form from being sent', async () => {
    const { field, log } = await show('variables="price, qty"');
    await retype(field, 'IF(TRUE, qty, prise) + A1');
    await press('Enter');
    expect(field.errors).to.deep.equal(checkFormula(field.value, ['price', 'qty']).errors);
    expect(texts('.fault')).to.deep.equal(['prise', 'A1']);
    expect(message()).to.equal('Unknown name prise. Did you mean price?');
    expect([field.validity.valid, field.matches(':invalid'), focusedField().ariaInvalid]).to.deep.equal([
      false,
      true,
      'true',
    ]);
    expect(log.at(-1)).to.match(/^change/);
    await expectAccessible(field);
    field.value = '=1 / qty';
    await painted();
    expect([field.checkValidity(), message(), result()]).to.deep.equal([true, '', '']);
  });

  it('follows a workbook, in whose values an error is no fault', async () => {
    const workbook = bookOf({ A1: 0 });
    const { field, form } = await show('value="rate / A1"', { workbook });
    expect(form.checkValidity()).to.equal(false);
    workbook.set('rate', 6);
    await painted();
    expect([form.checkValidity(), result()]).to.deep.equal([true, '= #DIV/0!']);
    workbook.set('A1', 2);
    await painted();
    expect(result()).to.equal('= 3');
    expect([field.value, workbook.names()]).to.deep.equal(['rate / A1', ['rate']]);
  });

  it("shows the notation of the workbook's locale, and submits the standard one", async () => {
    const workbook = bookOf({});
    workbook.configure({ locale: 'de-DE' });
    const { field } = await show('value="ROUND(1.25, 1)"', { workbook });
    field.focus();
    expect(focusedField().value).to.equal('ROUND(1,25; 1)');
    await type('*0,5');
    expect(field.value).to.equal('ROUND(1.25, 1)*0.5');
  });

  it('is required, reset, restored, read-only and disabled as a native field is, with no events of its own', async () => {
    const { field, form, log } = await show('required value="1 + 1"');
    const submitted = () => new FormData(form).get('rule');
    field.value = '';
    expect([field.validity.valueMissing, form.checkValidity()]).to.deep.equal([true, false]);
    await painted();
    expect(message()).to.equal('Enter a formula.');
    form.reset();
    expect([submitted(), form.checkValidity()]).to.deep.equal(['1 + 1', true]);
    field.formStateRestoreCallback('2');
    field.setCustomValidity('Taken.');
    expect([submitted(), field.validationMessage]).to.deep.equal(['2', 'Taken.']);
    field.readonly = true;
    field.focus();
    await press('3', 'Alt+Enter');
    expect([submitted(), field.willValidate]).to.deep.equal(['2', false]);
    form.querySelector('fieldset')!.disabled = true;
    await painted();
    expect([submitted(), find('textarea').matches(':disabled')]).to.deep.equal([null, true]);
    expect(log).to.deep.equal([]);
  });
});
