// Serves one page: as it is at /, and with Blobwright's polyfills at /polyfilled.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const page = readFileSync('index.html', 'utf8');
const files = {
  '/': page,
  '/polyfilled': page.replace('</head>', '<script src="/blobwright.js"></script></head>'),
  '/blobwright.js': readFileSync('node_modules/blobwright/dist/blobwright.es5.js'),
};

createServer(({ url }, response) => {
  const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
  response.writeHead(files[url] ? 200 : 404, { 'Content-Type': type }).end(files[url]);
}).listen(process.env.PORT ?? 4174, '127.0.0.1');
