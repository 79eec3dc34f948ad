import { createServer } from 'node:http';

/** A real server for the tests of a suite. It keeps the last request, and answers with a table. */
export function useServer() {
  const site = {};
  const server = createServer((request, response) => {
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      site.received = { headers: request.headers, body: Buffer.concat(chunks) };
      response.writeHead(200, {
        'Access-Control-Allow-Origin': '*',
        'Access-Control-Allow-Headers': 'content-type',
        'Access-Control-Allow-Methods': 'GET, POST, PUT',
        'Content-Type': 'text/csv',
        Connection: 'close',
      });
      response.end('a,b');
    });
  });
  beforeAll(async () => {
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    site.url = `http://127.0.0.1:${server.address().port}/`;
  });
  afterAll(() => {
    // On Node 24, jsdom 26 leaves the socket of an aborted request open.
    server.closeAllConnections();
    return new Promise((closed) => server.close(closed));
  });
  return site;
}
