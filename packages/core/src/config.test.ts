import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeConfig, encodeConfig } from './config.ts';

const plain = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

describe('config values', () => {
  it('carry any text in letters that LMS filters leave alone', async () => {
    const property = fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
      const value = await encodeConfig({ settings: { heading: text }, questions: text });
      expect(value).toMatch(/^[\w-]+$/);
      expect(await decodeConfig(value)).toEqual({ settings: { heading: text }, questions: text });
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('open as they were released', async () => {
    expect(
      await decodeConfig(
        'H4sIAAAAAAAAA6tWKkstKs7Mz1OyMtRRKk4tKcnMSy9WsqpWKs6sSlWystRRykhNTMnMS1eyUnIvOrzt8PxUpVodpcLS1OKSzPy8YiUrJSMFbQUje4VqWxOFOtNapVoANpjKqVQAAAA',
      ),
    ).toEqual({ settings: { size: 9, heading: 'Größe' }, questions: '2 + 2? {=4 ~5}' });
  });

  it('may be plain JSON with the settings at the top', async () => {
    expect(await decodeConfig(plain({ size: 9, questions: 'Q' }))).toEqual({
      settings: { size: 9 },
      questions: 'Q',
    });
  });

  it('say when they are cut short or too new', async () => {
    const whole = await encodeConfig({ settings: { seed: 'a' } });
    await expect(decodeConfig(whole.slice(0, -8))).rejects.toMatchObject({
      code: 'config/damaged',
    });
    await expect(decodeConfig(plain({ version: 2 }))).rejects.toMatchObject({
      code: 'config/newer',
    });
  });
});
