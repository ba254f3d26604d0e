import { SqliteAdapter, sql } from 'kysely';
import type { ColumnBuilderCallback, CreateTableBuilder, Kysely } from 'kysely';

const key: ColumnBuilderCallback = (column) => column.primaryKey();
const required: ColumnBuilderCallback = (column) => column.notNull();
const within =
  (target: string): ColumnBuilderCallback =>
  (column) =>
    column.references(target).onDelete('cascade');
const partOf =
  (target: string): ColumnBuilderCallback =>
  (column) =>
    within(target)(column).notNull();

const debt = (table: CreateTableBuilder<string, string>): CreateTableBuilder<string, string> =>
  table
    .addColumn('state', 'text', required)
    .addColumn('owedAt', 'bigint', required)
    .addColumn('dueAt', 'bigint', required)
    .addColumn('leasedUntil', 'bigint', required)
    .addColumn('failures', 'integer', required)
    .addColumn('error', 'text');

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  const isSqlite = db.getExecutor().adapter instanceof SqliteAdapter;
  const tables = [
    schema
      .createTable('standings')
      .addColumn('id', 'text', key)
      .addColumn('linkId', 'text', partOf('links.id'))
      .addColumn('learnerId', 'text', partOf('learners.id'))
      .addColumn('isPreview', 'integer', required)
      .addColumn('attemptId', 'text')
      .addColumn('extraAttempts', 'integer', required)
      .addColumn('grade', 'double precision'),
    schema
      .createTable('attempts')
      .addColumn('id', 'text', key)
      .addColumn('standingId', 'text', partOf('standings.id'))
      .addColumn('revisionId', 'text', required)
      .addColumn('parentId', 'text')
      .addColumn('child', 'text')
      .addColumn('number', 'integer', required)
      .addColumn('isCourse', 'integer', required)
      .addColumn('slots', 'integer', required)
      .addColumn('answered', 'integer', required)
      .addColumn('grade', 'double precision', required)
      .addColumn('counts', 'integer', required)
      .addColumn('startedAt', 'bigint', required)
      .addColumn('activeAt', 'bigint', required)
      .addColumn('endedAt', 'bigint')
      .addColumn('state', 'text', required),
    schema
      .createTable('saves')
      .addColumn('attemptId', 'text', (column) => partOf('attempts.id')(column).primaryKey())
      .addColumn('state', 'text', required),
    schema
      .createTable('answers')
      .addColumn('attemptId', 'text', partOf('attempts.id'))
      .addColumn('slot', 'integer', required)
      .addColumn('number', 'integer', required)
      .addColumn('linkId', 'text', required)
      .addColumn('learnerId', 'text', required)
      .addColumn('taskId', 'text', required)
      .addColumn('skill', 'text')
      .addColumn('credit', 'double precision', required)
      .addColumn('counted', 'integer', required)
      .addColumn('ability', 'double precision', required)
      .addColumn('seconds', 'double precision')
      .addColumn('answeredAt', 'bigint', required)
      .addColumn('statementId', 'text', required)
      .addColumn('response', 'text', required)
      .addPrimaryKeyConstraint('answers_identity', ['attemptId', 'slot', 'number']),
    schema
      .createTable('statements')
      .addColumn('seq', isSqlite ? 'integer' : 'bigserial', key)
      .addColumn('id', 'text', (column) => column.notNull().unique())
      .addColumn('storedAt', 'bigint', required)
      .addColumn('platformId', 'text', required)
      .addColumn('courseId', 'text', required)
      .addColumn('activityId', 'text', required)
      .addColumn('learnerId', 'text', partOf('learners.id'))
      .addColumn('attemptId', 'text', required)
      .addColumn('verb', 'text', required)
      .addColumn('objectId', 'text', required)
      .addColumn('isVoiding', 'integer', required)
      .addColumn('isVoided', 'integer', required)
      .addColumn('body', 'text', required),
    schema
      .createTable('scores')
      .addColumn('standingId', 'text', (column) => partOf('standings.id')(column).primaryKey())
      .addColumn('platformId', 'text', required)
      .addColumn('grade', 'double precision', required)
      .addColumn('version', 'integer', required)
      .addColumn('postedAt', 'bigint', required)
      .addColumn('isSubmitted', 'integer', required)
      .$call(debt),
    schema
      .createTable('forwards')
      .addColumn('seq', 'bigint', (column) => partOf('statements.seq')(column).primaryKey())
      .$call(debt),
    schema
      .createTable('profiles')
      .addColumn('courseId', 'text', partOf('courses.id'))
      .addColumn('learnerId', 'text', partOf('learners.id'))
      .addColumn('experience', 'integer')
      .addColumn('profile', 'text', required)
      .addPrimaryKeyConstraint('profiles_identity', ['learnerId', 'courseId']),
    schema
      .createTable('readKeys')
      .addColumn('id', 'text', key)
      .addColumn('secretHash', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('platformId', 'text', within('platforms.id'))
      .addColumn('courseId', 'text', within('courses.id'))
      .addColumn('createdAt', 'bigint', required),
  ];
  for (const table of tables) await table.execute();

  // SQLite ends every index with the row's key by itself.
  const inOrder = isSqlite ? ['storedAt'] : ['storedAt', 'seq'];
  const filters = ['platformId', 'courseId', 'activityId', 'learnerId', 'verb', 'objectId'];
  const indexes: [table: string, columns: string[], where?: string][] = [
    ['standings', ['linkId']],
    ['standings', ['learnerId']],
    ['attempts', ['standingId', 'parentId', 'child', 'number']],
    ['attempts', ['id'], '"endedAt" is null'],
    ['answers', ['linkId', 'taskId']],
    ['scores', ['state', 'platformId', 'dueAt']],
    ['forwards', ['state', 'seq']],
    ['profiles', ['courseId', 'experience']],
    ['statements', inOrder],
    ['statements', ['platformId', 'verb', ...inOrder]],
    ['statements', ['isVoiding', ...inOrder], '"isVoiding" = 1'],
    ...filters.map((column): [string, string[]] => ['statements', [column, ...inOrder]]),
  ];
  for (const [table, columns, where] of indexes) {
    const index = schema
      .createIndex(`${table}_${columns.join('_')}`)
      .on(table)
      .columns(columns);
    await (where ? index.where(sql.raw<boolean>(where)) : index).execute();
  }
}
