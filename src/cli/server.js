import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

/**
 * Serves a built site at the base path that it was built for.
 * @param {string} folder
 * @param {{ port: number, host: string }} place
 * @returns {Promise<{ server: import('node:http').Server, address: string }>}
 */
export async function serve(folder, { port, host }) {
  const buildFile = join(folder, 'build.json');
  if (!existsSync(buildFile)) throw new Error('The course is not built yet. Run "npm run build".');
  /** @type {{ base: string }} */
  const { base } = JSON.parse(readFileSync(buildFile, 'utf8'));
  const server = createServer(handlerFor(folder, base));

  await new Promise((resolve, reject) => {
    server.once('error', (error) => reject(new Error(explain(error, port, host))));
    server.listen(port, host, () => resolve(undefined));
  });
  const bound = /** @type {import('node:net').AddressInfo} */ (server.address());
  const name = host.includes(':') ? `[${host}]` : host;
  return { server, address: `http://${name}:${bound.port}${base}` };
}

/**
 * @param {string} folder
 * @param {string} base
 * @returns {import('node:http').RequestListener}
 */
function handlerFor(folder, base) {
  // `dev` looks each file up when it is asked for, so a rebuild cannot leave a stale list.
  const files = sirv(folder, { dev: true, etag: true });
  const notFoundPage = readFileSync(join(folder, '404.html'));
  return (request, response) => {
    const url = request.url ?? '/';
    const notFound = () =>
      void response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(notFoundPage);
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      files(request, response, notFound);
    } else if (url === '/' || `${url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      notFound();
    }
  };
}

/**
 * @param {NodeJS.ErrnoException} error
 * @param {number} port
 * @param {string} host
 * @returns {string}
 */
function explain(error, port, host) {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use. Choose another with --port, or --port 0 for any free one.`;
    case 'EACCES':
      return `You are not allowed to use port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this computer. Check --host.`;
    default:
      return `Could not listen on ${host}, port ${port}: ${error.message}`;
  }
}
