import { expect, test } from 'vitest';
import { sanitise } from './sanitise.ts';

test.each([
  '<p><b>Cells.</b> Which "part" is it?</p>',
  "<p> H<sub>2</sub>O  isn't <em> dry\n</em></p>",
  '<p><b onclick="go()">a</b> <i>b</b></p>',
])('%s reads the same with and without the short cut', (text) => {
  const parsed = sanitise({ format: 'html', text: `${text}<!-- -->` });
  expect(sanitise({ format: 'html', text })).toEqual(parsed);
  expect(parsed.text).not.toMatch(/onclick|<p>/);
});
