// Runs a command in a network namespace that has only loopback, and prints what it sent elsewhere:
//   unshare --net --map-root-user node watch.mjs COMMAND…
import { execFileSync, spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';

execFileSync('ip', ['link', 'set', 'lo', 'up']);
// Every IPv4 address now leads to the servers below.
execFileSync('ip', ['route', 'add', 'local', 'default', 'dev', 'lo']);

const seen = [];
const printable = (bytes) => bytes.toString('latin1').replace(/[^\w-]+/g, '.');

const dns = createSocket('udp4').on('message', (query) => {
  seen.push(`look-up of ${printable(query.subarray(13))}`);
});
await once(dns.bind(53), 'listening');
for (const port of [53, 80, 443]) {
  const server = createServer((socket) => {
    seen.push(`connection to ${socket.localAddress}:${port}`);
    socket.destroy();
  });
  await once(server.listen(port, '0.0.0.0'), 'listening');
}

const [command, ...args] = process.argv.slice(2);
const [code] = await once(spawn(command, args, { stdio: ['ignore', 2, 2] }), 'close');

// The kernel counts the datagrams that went to any other port.
const stray = /^Udp: \d+ (\d+)/m.exec(readFileSync('/proc/net/snmp', 'utf8'))[1];
if (stray !== '0') seen.push(`${stray} datagrams to other ports`);
console.log(JSON.stringify({ code, seen }));
process.exit();
