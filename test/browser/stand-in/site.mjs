import { once } from 'node:events';
import http from 'node:http';

/** Serves on the loopback address the `Response` that `respond` gives for each path. */
export async function openSite(respond) {
  const server = http.createServer(async (request, reply) => {
    const response = await respond(request.url.slice(1));
    reply.writeHead(response.status, Object.fromEntries(response.headers));
    reply.end(await response.text());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { home: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
