import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A network between devices and a server on a loopback port, which can be cut, made slow, or made to lose answers. */
export async function openRelay(port) {
  const sockets = new Set();
  const relay = {
    port,
    /** Milliseconds each way. */
    delay: 0,
    isCut: false,
    /** What devices send still arrives. */
    losesAnswers: false,
    cut() {
      relay.isCut = true;
      for (const socket of sockets) socket.destroy();
    },
    mend() {
      relay.isCut = relay.losesAnswers = false;
    },
    close() {
      relay.cut();
      server.close();
    },
  };
  const later = (act) => (relay.delay > 0 ? setTimeout(act, relay.delay) : act());
  function pass(from, to, isLost) {
    sockets.add(from.setNoDelay());
    from.on('data', (data) => isLost() || later(() => to.write(data)));
    from.on('error', () => {});
    from.on('close', () => {
      sockets.delete(from);
      later(() => to.end());
    });
  }
  const server = createServer((device) => {
    if (relay.isCut || !relay.port) return void device.destroy();
    const upstream = connect(relay.port, '127.0.0.1');
    pass(device, upstream, () => false);
    pass(upstream, device, () => relay.losesAnswers);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(relay, { url: `http://127.0.0.1:${server.address().port}` });
}
