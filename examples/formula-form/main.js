import { checkFormula, Workbook } from 'cellwise';
import 'cellwise/field';
import '../style.css';

const ORDERS = [
  { weight: 2, subtotal: 40 },
  { weight: 12, subtotal: 250 },
];

const form = document.querySelector('form');
// The names to complete, and the values for the live result.
form.elements.fee.variables = ORDERS[0];

/** What a server would do with the rule: check it again, then apply it. */
async function feesBy(rule) {
  const [fault] = checkFormula(rule, ORDERS[0]).errors;
  if (fault) throw new Error(fault.message);
  const book = new Workbook();
  book.set('fee', rule.startsWith('=') ? rule : `=${rule}`);
  for (const name of Object.keys(ORDERS[0])) book.set(name, 0);
  return Promise.all(ORDERS.map((order) => book.run(order, ['fee'])));
}

async function save() {
  const results = await feesBy(new FormData(form).get('fee'));
  const body = document.querySelector('tbody');
  body.replaceChildren();
  for (const [i, { weight, subtotal }] of ORDERS.entries()) {
    const row = body.insertRow();
    for (const value of [weight, subtotal, results[i].fee]) row.insertCell().textContent = String(value);
  }
}

// The browser submits only while the field is valid.
form.addEventListener('submit', (event) => {
  event.preventDefault();
  void save();
});
void save();
