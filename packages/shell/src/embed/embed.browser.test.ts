import { commonSettings } from '@playleaf/core/common-settings';
import { data, longText, readSettings, text } from '@playleaf/core/settings';
import { expect } from 'chai';
import { addGame } from '../games.ts';
import { embedCode, LMS_LIMIT, PLACES } from './code.ts';
import { parseEmbedCode } from './parse.ts';

const about = { label: '', help: '', default: undefined };
const schema = {
  ...commonSettings,
  style: text(about),
  lesson: longText({ ...about, byUrl: true }),
  kit: data(about),
};
addGame('sample', async () => ({ default: { schema } }));

const SCRIPT = 'https://games.example.edu/sdk/playleaf.js';
const EMBED = {
  game: 'sample',
  settings: {
    heading: '"A" & <b>',
    count: 3,
    sound: true,
    style: 'two words',
    lesson: '\n# One </pre><script>alert(1)</script> &amp;',
    kit: [{ name: '</pre>' }],
  },
  questions: 'Is f(n) < \\(x\\)? {T}\n\nTwo? {F}',
};
const failure = (promise) =>
  promise.then(
    () => undefined,
    ({ code }) => code,
  );

describe('embed code', () => {
  for (const place of PLACES) {
    it(`for ${place} reads back as it was written`, async () => {
      const found = await parseEmbedCode(await embedCode(EMBED, place, SCRIPT));
      expect([found.game, found.questions]).to.eql(['sample', EMBED.questions]);
      expect(readSettings(schema, found.settings)).to.eql(readSettings(schema, EMBED.settings));
    });

    it(`for ${place} keeps an address, and names an activity without its content`, async () => {
      const addresses = { questions: 'a b.gift?x=1&y=2' };
      const byAddress = await embedCode({ game: 'sample', addresses }, place, SCRIPT);
      expect((await parseEmbedCode(byAddress)).addresses).to.eql(addresses);
      const code = await embedCode({ ...EMBED, activity: 'abc-1' }, place, SCRIPT);
      expect(code).not.to.match(/config|<pre/);
      expect(await parseEmbedCode(code)).to.eql({ activity: 'abc-1' });
    });
  }

  it("leaves no text for Moodle's filters, and no script for Canvas to strip", async () => {
    expect((await embedCode(EMBED, 'moodle', SCRIPT)).split('\n')[1]).to.match(
      /^<div data-play="sample" data-config="[\w-]+"><\/div>$/,
    );
    expect(await embedCode(EMBED, 'canvas', SCRIPT)).to.match(
      /^<iframe src="https:\/\/games.example.edu\/sdk\/frame.html#[^<]+><\/iframe>$/,
    );
  });

  it('is refused for an LMS when it is too long, but not for a web page', async () => {
    const long = {
      game: 'sample',
      questions: crypto.getRandomValues(new Uint8Array(LMS_LIMIT)).join(),
    };
    const codes = await Promise.all(PLACES.map((place) => failure(embedCode(long, place, SCRIPT))));
    expect(codes).to.eql(['embed/too-long', 'embed/too-long', undefined]);
  });

  it('says what is wrong with other markup, and with code that was cut short', async () => {
    const pasted = [
      '<p>Hello</p>',
      '<div data-play="sample" data-config="H4sI"></div>',
      '<play-sample launch="/x">',
    ];
    const codes = await Promise.all(pasted.map((code) => failure(parseEmbedCode(code))));
    expect(codes).to.eql(['embed/not-found', 'config/damaged', 'embed/launch']);
  });
});
