import { readConfig } from '../config.ts';
import type { Services } from '../services.ts';

/** Runs a command on the database that the environment names. Other commands never load a driver. */
export async function withServices<T>(work: (services: Services) => Promise<T>): Promise<T> {
  const { openServices } = await import('../services.ts');
  const services = await openServices(readConfig());
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}
