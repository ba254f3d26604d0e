import type { ColumnBuilderCallback, Kysely } from 'kysely';

const key: ColumnBuilderCallback = (column) => column.primaryKey();
const required: ColumnBuilderCallback = (column) => column.notNull();
const unique: ColumnBuilderCallback = (column) => column.notNull().unique();
const partOf =
  (table: string): ColumnBuilderCallback =>
  (column) =>
    column.notNull().references(`${table}.id`).onDelete('cascade');
const mentions =
  (table: string): ColumnBuilderCallback =>
  (column) =>
    column.references(`${table}.id`).onDelete('set null');

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  const tables = [
    schema
      .createTable('platforms')
      .addColumn('id', 'text', key)
      .addColumn('name', 'text', required)
      .addColumn('family', 'text', required)
      .addColumn('issuer', 'text', required)
      .addColumn('clientId', 'text', required)
      .addColumn('authUrl', 'text', required)
      .addColumn('tokenUrl', 'text', required)
      .addColumn('tokenAudience', 'text')
      .addColumn('jwksUrl', 'text', required)
      .addColumn('deployments', 'text', required)
      .addColumn('createdAt', 'bigint', required)
      .addUniqueConstraint('platforms_identity', ['issuer', 'clientId']),
    schema
      .createTable('signingKeys')
      .addColumn('id', 'text', key)
      .addColumn('privateJwk', 'text', required)
      .addColumn('signsFrom', 'bigint', unique),
    schema
      .createTable('secrets')
      .addColumn('name', 'text', key)
      .addColumn('value', 'text', required),
    schema
      .createTable('invitations')
      .addColumn('tokenHash', 'text', key)
      .addColumn('expiresAt', 'bigint', required),
    schema
      .createTable('courses')
      .addColumn('id', 'text', key)
      .addColumn('platformId', 'text', partOf('platforms'))
      .addColumn('contextId', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('rosterUrl', 'text')
      .addUniqueConstraint('courses_identity', ['platformId', 'contextId']),
    schema
      .createTable('learners')
      .addColumn('id', 'text', key)
      .addColumn('platformId', 'text', partOf('platforms'))
      .addColumn('subject', 'text')
      .addColumn('name', 'text')
      .addColumn('createdAt', 'bigint', required)
      .addUniqueConstraint('learners_identity', ['platformId', 'subject']),
    schema
      .createTable('members')
      .addColumn('courseId', 'text', partOf('courses'))
      .addColumn('learnerId', 'text', partOf('learners'))
      .addColumn('role', 'text', required)
      .addColumn('seenAt', 'bigint', required)
      .addPrimaryKeyConstraint('members_identity', ['courseId', 'learnerId']),
    schema
      .createTable('activities')
      .addColumn('id', 'text', key)
      .addColumn('linkToken', 'text', unique)
      .addColumn('platformId', 'text', partOf('platforms'))
      .addColumn('courseId', 'text', partOf('courses'))
      .addColumn('authorId', 'text', mentions('learners'))
      .addColumn('title', 'text', required)
      .addColumn('game', 'text', required)
      .addColumn('revisionId', 'text', required)
      .addColumn('policy', 'text', required)
      .addColumn('isPublic', 'integer', required)
      .addColumn('copiedFrom', 'text')
      .addColumn('updatedAt', 'bigint', required)
      .addColumn('deletedAt', 'bigint'),
    schema
      .createTable('revisions')
      .addColumn('id', 'text', key)
      .addColumn('activityId', 'text', partOf('activities'))
      .addColumn('number', 'integer', required)
      .addColumn('content', 'text', required)
      .addColumn('source', 'text')
      .addColumn('createdAt', 'bigint', required)
      .addUniqueConstraint('revisions_identity', ['activityId', 'number']),
    schema
      .createTable('banks')
      .addColumn('id', 'text', key)
      .addColumn('courseId', 'text', partOf('courses'))
      .addColumn('authorId', 'text', mentions('learners'))
      .addColumn('title', 'text', required)
      .addColumn('source', 'text', required)
      .addColumn('size', 'integer', required)
      .addColumn('updatedAt', 'bigint', required),
    schema
      .createTable('links')
      .addColumn('id', 'text', key)
      .addColumn('kind', 'text', required)
      .addColumn('platformId', 'text', partOf('platforms'))
      .addColumn('courseId', 'text', partOf('courses'))
      .addColumn('resourceLinkId', 'text', required)
      .addColumn('token', 'text', required)
      .addColumn('activityId', 'text', mentions('activities'))
      .addColumn('title', 'text', required)
      .addColumn('counts', 'text', required)
      .addColumn('attemptLimit', 'integer')
      .addColumn('opensAt', 'bigint')
      .addColumn('closesAt', 'bigint')
      .addColumn('lineItemUrl', 'text')
      .addColumn('createdAt', 'bigint', required)
      .addUniqueConstraint('links_identity', ['courseId', 'kind', 'resourceLinkId', 'token']),
    schema
      .createTable('logins')
      .addColumn('state', 'text', key)
      .addColumn('nonce', 'text', required)
      .addColumn('browserHash', 'text', required)
      .addColumn('platformId', 'text', partOf('platforms'))
      .addColumn('storageTarget', 'text')
      .addColumn('claims', 'text')
      .addColumn('expiresAt', 'bigint', required),
    schema
      .createTable('launches')
      .addColumn('id', 'text', key)
      .addColumn('tokenHash', 'text', unique)
      .addColumn('learnerId', 'text', partOf('learners'))
      .addColumn('courseId', 'text', partOf('courses'))
      .addColumn('linkId', 'text', (column) => column.references('links.id').onDelete('cascade'))
      .addColumn('role', 'text', required)
      .addColumn('locale', 'text', required)
      .addColumn('deepLinking', 'text')
      .addColumn('createdAt', 'bigint', required)
      .addColumn('expiresAt', 'bigint', required),
    schema
      .createTable('refusals')
      .addColumn('id', 'text', key)
      .addColumn('at', 'bigint', required)
      .addColumn('issuer', 'text', required)
      .addColumn('code', 'text', required)
      .addColumn('message', 'text', required),
  ];
  for (const table of tables) await table.execute();

  const indexes = [
    ['activities', 'courseId'],
    ['activities', 'authorId'],
    ['banks', 'courseId'],
    ['links', 'activityId'],
    ['members', 'learnerId'],
    ['launches', 'learnerId'],
    ['launches', 'expiresAt'],
    ['refusals', 'at'],
  ] as const;
  for (const [table, column] of indexes) {
    await schema.createIndex(`${table}_${column}`).on(table).column(column).execute();
  }
}
