// The server of main.mjs. Only its limit on rate is lifted, so that a long history can be made in a short time.
import { serve } from '../../dist/esm/server.js';

const server = await serve({ port: 0, data: process.argv[2], limits: { messagesPerSecond: Infinity } });
process.on('SIGTERM', server.close);
console.log(server.url);
