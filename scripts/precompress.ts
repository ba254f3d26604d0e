import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

const TEXT = /\.(js|css|html|json|svg)$/;
const WORTH_IT_FROM = 1024;

/** Puts a .br and a .gz beside each text file, so that the server compresses nothing while serving. */
export async function precompress(folder: string): Promise<void> {
  const names = (await readdir(folder, { recursive: true })).filter((name) => TEXT.test(name));
  // Higher qualities would slow every `npm start` down.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 7 };
  await Promise.all(
    names.map(async (name) => {
      const file = join(folder, name);
      const content = await readFile(file);
      if (content.length < WORTH_IT_FROM) return;
      await writeFile(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
      await writeFile(`${file}.br`, await promisify(brotliCompress)(content, { params }));
    }),
  );
}
