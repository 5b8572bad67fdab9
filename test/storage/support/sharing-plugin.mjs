import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { openRelay } from '../../../scripts/sharing/relay.mjs';

/** Gives tests a sharing server, started when the first wants it, and networks to it that they can cut. */
export function sharingPlugin() {
  const networks = new Map();
  let starting;
  async function start() {
    const data = mkdtempSync(join(tmpdir(), 'cellwise-'));
    const { serve } = await tsImport('../../../server/index.ts', import.meta.url);
    return { data, server: await serve({ port: 0, data }) };
  }
  return {
    name: 'sharing-command',
    async executeCommand({ command, payload }) {
      if (command !== 'sharing') return undefined;
      const { server } = await (starting ??= start());
      if (payload) return networks.get(payload.url)[payload.action]() ?? true;
      const network = await openRelay(Number(new URL(server.url).port));
      networks.set(network.url, network);
      return { direct: server.url, url: network.url };
    },
    async serverStop() {
      if (!starting) return;
      const { data, server } = await starting;
      for (const network of networks.values()) network.close();
      await server.close();
      rmSync(data, { recursive: true });
    },
  };
}
