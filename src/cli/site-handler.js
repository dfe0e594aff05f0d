import compression from 'compression';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { join } from 'node:path';
import send from 'send';

/** @typedef {import('node:http').IncomingMessage} Request */
/** @typedef {import('node:http').ServerResponse} Response */
/** @typedef {Record<string, string>} Headers */

/** These files are named after their content, so a browser need never ask for one again. */
const HASHED = /^(\/[\w-]+)?\/_astro\/[^/]+$/;
const KEPT = { maxAge: '1y', immutable: true };

/**
 * Compresses text for browsers that accept it. A range counts the bytes of the file itself, so a
 * part is sent as it is. The package is typed for Express, but needs only Node's own objects.
 */
const compress = /** @type {(...exchange: [Request, Response, () => void]) => void} */ (
  compression({
    filter: (request, response) =>
      response.statusCode !== 206 && compression.filter(request, response),
  })
);

/**
 * Answers requests for a built site. Each file is looked up when it is asked for, so a rebuild
 * cannot leave a stale list.
 * @param {string} root
 * @param {string} base
 * @returns {import('node:http').RequestListener}
 */
export function siteHandler(root, base) {
  // Each translation has its own, in its folder. English's comes last, for any other address.
  const notFoundPages = [...readdirSync(root).map((name) => `${name}/`), '']
    .filter((folder) => !folder || existsSync(join(root, folder, '404.html')))
    .map((folder) => ({
      start: folder && base + folder,
      page: readFileSync(join(root, folder, '404.html')),
    }));

  /** @type {(response: Response, status: number, headers?: Headers) => void} */
  const refuse = (response, status, headers) => {
    // Half a file cannot be taken back. A cut connection tells the browser that it is not whole.
    if (response.headersSent) return void response.destroy();
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    const notFound = notFoundPages.find(({ start }) => response.req.url?.startsWith(start));
    const [type, body] =
      status === 404 ? ['html', notFound?.page] : ['plain', STATUS_CODES[status]];
    response.writeHead(status, { ...headers, 'Content-Type': `text/${type}; charset=utf-8` });
    response.end(body);
  };

  /** @type {import('node:http').RequestListener} */
  const answer = (request, response) => {
    /** @param {string} path */
    const sendFile = (path) =>
      void send(request, path, { root, extensions: ['html'], ...(HASHED.test(path) && KEPT) })
        .on('directory', () => sendFile(`${path}/`))
        .on('error', ({ status = 500, headers }) => refuse(response, status, headers))
        .pipe(response);

    const [path = '/'] = (request.url ?? '/').split('?');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      refuse(response, 405, { Allow: 'GET, HEAD' });
    } else if (path.startsWith(base)) {
      sendFile(path.slice(base.length - 1));
    } else if (path === '/' || `${path}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      refuse(response, 404);
    }
  };

  return (request, response) => compress(request, response, () => answer(request, response));
}
