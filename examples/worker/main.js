import { CellError } from 'cellwise';
import '../style.css';
import { pack, unpack } from './crossing.js';

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

/** Calls a method of the workbook in the worker. */
function call(method, ...args) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ method, args: pack(args) }, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      if ('thrown' in data) reject(data.thrown);
      else resolve(unpack(data.result));
    };
  });
}

function describe(value) {
  if (Array.isArray(value)) return `[${value.map(describe).join(', ')}]`;
  return value instanceof CellError
    ? `${value.code} in ${value.origin}: ${value.message}`
    : JSON.stringify(value);
}

const form = document.querySelector('form');
const status = document.querySelector('[role="status"]');

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const { ref, content } = Object.fromEntries(new FormData(form));
  try {
    await call('enter', ref, content);
    const value = await call('get', ref);
    status.textContent = `${ref} is ${describe(value)}`;
    status.className = value instanceof CellError ? 'error' : '';
  } catch (error) {
    status.textContent = `${error.name}: ${error.message}`;
    status.className = 'error';
  }
});
