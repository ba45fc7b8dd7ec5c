import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../math/refusal.ts';

const DEFAULT_PORT = 4173;
const HOST = '127.0.0.1';
export const DEFAULT_URL = `http://${HOST}:${DEFAULT_PORT}/`;
const PORTS_TRIED = 20;

/** False if the port is taken. */
function listen(server: Server, port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const onError = (error: NodeJS.ErrnoException): void => {
      if (error.code === 'EADDRINUSE') resolve(false);
      else reject(new Refusal(`Port ${port} cannot be used (${error.code}). Choose another with --port.`));
    };
    server.once('error', onError).listen(port, HOST, () => resolve(true));
  });
}

/** A port that was asked for is used or refused; otherwise the first free one from the default is taken. */
export async function serve(options: { port?: number; open: boolean }): Promise<void> {
  const first = options.port ?? DEFAULT_PORT;
  if (first > 65535) throw new Refusal('--port must be from 0 to 65535.');
  const site = fileURLToPath(new URL('../site', import.meta.url));
  if (!existsSync(site)) throw new Refusal('The page is not built. Run npm run build.');
  // sirv lists the site's files once, and answers for those alone.
  const { default: sirv } = await import('sirv');
  const files = sirv(site, { etag: true, setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache') });

  const last = options.port ?? first + PORTS_TRIED - 1;
  for (let port = first; port <= last; port++) {
    const server = createServer(files);
    if (!(await listen(server, port))) continue;
    const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
    console.log(url);
    console.error('Semigroup Explorer is at that address. Ctrl+C stops it.');
    // With no browser to open, the address above is enough.
    if (options.open) await import('open').then(({ default: open }) => open(url)).catch(() => undefined);
    return;
  }
  const busy = first === last ? `Port ${first} is` : `Ports ${first} to ${last} are`;
  throw new Refusal(`${busy} in use. Choose another with --port.`);
}
