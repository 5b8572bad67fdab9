import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Starts the pricing service on a free port, and sends it requests that overlap. */
export async function checkService(cwd) {
  const options = { cwd, env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] };
  const service = spawn(process.execPath, ['main.js'], options);
  try {
    const { value: printed } = await createInterface(service.stdout)[Symbol.asyncIterator]().next();
    const ask = async (query) => {
      const response = await fetch(new URL(query, printed));
      return [response.status, await response.json()];
    };
    const [desks, lamps, formula, bad] = await Promise.all(
      ['', '?sku=LAMP&qty=50&Margin=0', '?sku=%3D%22DESK%22&qty=1', '?sku=DESK&qty=%3DMargin'].map(ask),
    );
    assert.deepEqual(desks, [200, { unitPrice: 300, discount: 0.05, total: 3420 }]);
    assert.deepEqual(lamps, [200, { unitPrice: 36, discount: 0.12, total: 1584 }]);
    assert.deepEqual([formula[0], formula[1].code, bad[0]], [422, '#N/A', 400]);
  } finally {
    service.kill();
  }
  console.log('pricing-service works.');
}
