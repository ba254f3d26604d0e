import { expect } from 'chai';
import { withBase } from './base.ts';
import { SAMPLE_LESSON } from './sample.ts';
import { joinPieces, splitLesson } from './split.ts';

const wordsOf = (pieces) =>
  pieces.map((html) =>
    html
      .replace(/<[^>]*>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
  );

describe('splitLesson', () => {
  for (const [behaviour, lesson, expected] of [
    [
      'splits Markdown at headings',
      '# A\none\n## B\ntwo\n\nC\n---\nthree',
      ['A one', 'B two', 'C three'],
    ],
    ['joins a bare title to the next piece', '# T\n## A\none\n## B\ntwo', ['T A one', 'B two']],
    ['keeps text before the first heading', 'intro\n# A\none', ['intro', 'A one']],
    ['keeps a last bare heading', '# A\none\n# End', ['A one End']],
    ['takes no heading from code', '# A\n```\n# comment\n```', ['A # comment']],
    [
      "ignores the indent of a page's source",
      '\n    # A\n    one\n\n    # B\n    two\n  ',
      ['A one', 'B two'],
    ],
    [
      'ignores an indent that the first line lacks',
      '# A\n    one\n\n    # B\n    two',
      ['A one', 'B two'],
    ],
    [
      'reads Windows line ends and a byte order mark',
      '\ufeff# A\r\none\r\n# B\r\ntwo',
      ['A one', 'B two'],
    ],
    [
      'reads Markdown that opens with HTML',
      '<!-- note -->\n# A\none\n# B\ntwo',
      ['A one', 'B two'],
    ],
    [
      'splits a whole HTML page, however its headings are nested',
      '<!doctype html><title>T</title><style>p{}</style><main>\n\n    <section><h2>A</h2><p>one</p></section><div><h3>B</h3>two</div></main>',
      ['A one', 'B two'],
    ],
    ['makes one piece of plain text', 'Just words.', ['Just words.']],
    ['finds nothing in white space', ' \n ', []],
  ]) {
    it(behaviour, () => expect(wordsOf(splitLesson(lesson))).to.deep.equal(expected));
  }

  it('leaves a formula as it was written', () => {
    expect(splitLesson('# A\n\\(a_1 * b_2 * c\\)')[0]).to.contain('\\(a_1 * b_2 * c\\)');
  });

  it('formats a long lesson too', () => {
    const pieces = splitLesson('## Part\n- a **bold** word\n'.repeat(200));
    expect(pieces).to.have.length(200);
    expect(pieces.at(-1)).to.contain('<strong>bold</strong>');
  });
});

describe('joinPieces', () => {
  it('shares pieces out evenly, in order', () => {
    expect(joinPieces([...'abcdefg'], 3)).to.deep.equal(['abc', 'de', 'fg']);
    expect(joinPieces(splitLesson(SAMPLE_LESSON), 4)).to.deep.equal(splitLesson(SAMPLE_LESSON));
  });
});

it("reads a lesson's pictures from where its file is", () => {
  const lesson = withBase(
    '# Cells\n\n![A cell](art/cell.png)',
    'https://school.example/unit/cells.md',
  );
  expect(splitLesson(lesson)).to.have.length(1);
  expect(splitLesson(lesson)[0]).to.contain('src="https://school.example/unit/art/cell.png"');
});
