import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema.alterTable('activities').addColumn('offeredAs', 'text').execute();
}
