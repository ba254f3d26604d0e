import { createServer, request as forward } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A load balancer on loopback that takes turns between `targets`, and can drop replies on their way back. */
export async function startBalancer() {
  const balancer = { targets: [] as string[], loseEvery: Infinity, lost: 0, failed: 0 };
  let count = 0;
  const server = createServer((request, response) => {
    const turn = ++count;
    const target = balancer.targets[turn % balancer.targets.length];
    const { method, headers } = request;
    const onward = forward(target + request.url, { method, headers }, (reply) => {
      reply.on('error', () => response.destroy());
      if (turn % balancer.loseEvery !== 0)
        return reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      balancer.lost++;
      reply.resume();
      return response.destroy();
    });
    onward.on('error', () => {
      balancer.failed++;
      if (response.headersSent) response.destroy();
      else response.writeHead(502).end();
    });
    request.pipe(onward);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(balancer, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
