import { describe, expect, it } from 'vitest';
import { loadTranslator, readLocale } from './messages.ts';

const english = { coins: { one: '{count} coin', other: '{count} coins' }, hello: 'Hello, {name}' };
const german = { coins: { one: '{count} Münze', other: '{count} Münzen' }, hello: 'Hallo, {name}' };
const catalogue = {
  english,
  translations: {
    de: async () => ({ default: german }),
    es: () => Promise.reject(new Error('offline')),
  },
};

describe('messages', () => {
  it.each([
    ['de_AT', 1, '1 Münze'],
    ['de', 1200, '1.200 Münzen'],
    ['fr', 0, '0 coins'],
    ['es', 1, '1 coin'],
    ['no such tag', 2, '2 coins'],
  ])('in %s count %i', async (tag, count, text) => {
    expect((await loadTranslator(catalogue, readLocale(tag)))('coins', { count })).toBe(text);
  });

  it('leave a value as it is, even one that looks like a placeholder', async () => {
    expect((await loadTranslator(catalogue, 'en'))('hello', { name: '{name} $&' })).toBe(
      'Hello, {name} $&',
    );
  });
});
