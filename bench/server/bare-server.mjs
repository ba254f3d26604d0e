// The baseline: a bare Fastify route that makes one insert, as durable as Playleaf's own.
import Sqlite from 'better-sqlite3';
import Fastify from 'fastify';

const database = new Sqlite(process.argv[2]);
database.pragma('journal_mode = wal');
database.pragma('synchronous = full');
database.exec('create table answers (id integer primary key, body text)');
const insert = database.prepare('insert into answers (body) values (?)');

const app = Fastify();
app.post('/api/referee', async ({ body }) => ({ value: insert.run(JSON.stringify(body)).changes }));
process.send(await app.listen({ host: '127.0.0.1', port: 0, backlog: 2048 }));
