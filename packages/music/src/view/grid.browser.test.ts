import { translator } from '@playleaf/core/messages';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { rowsOf } from '../generate/scales.ts';
import german from '../messages/de.ts';
import english from '../messages/en.ts';
import { tune } from '../testing/recipes.ts';
import './grid.ts';

describe('the grid', () => {
  let grid, told;
  const all = (selector) => [...grid.shadowRoot.querySelectorAll(selector)];
  const press = async (...keys) => {
    for (const key of keys) await sendKeys({ press: key });
  };

  async function show(more = {}) {
    const passage = tune([0, 5], { key: 'F' });
    passage.parts[0].cells[1].locked = true;
    passage.parts.push({ instrument: 'drums', role: 'bass', cells: [{ step: 1, pitch: 0 }] });
    grid.model = {
      t: translator(english),
      passage,
      rows: rowsOf('major'),
      active: passage.parts[0],
      editable: true,
      reach: (_, words) => told.push(words),
      press: ({ step, pitch }) => told.push(`press ${step} ${pitch}`),
      lock: ({ step, pitch }) => told.push(`lock ${step} ${pitch}`),
      ...more,
    };
    document.body.append(grid);
    await grid.updateComplete;
  }

  beforeEach(async () => {
    told = [];
    grid = document.createElement('playleaf-music-grid');
    await show();
  });
  afterEach(() => grid.remove());

  it('tells what is in each cell that the keys reach, and stops at its edges', async () => {
    grid.focus();
    await press('ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'End');
    await sendKeys({ down: 'Control' });
    await press('Home');
    await sendKeys({ up: 'Control' });
    expect(told).to.deep.equal([
      'F, beat 1, note',
      'F, beat 2, empty, also Drums',
      'G, beat 2, empty',
      'A, beat 2, empty',
      'B flat, beat 2, note, locked',
      'B flat, beat 16, empty',
      'E, beat 1, empty',
    ]);
  });

  it('presses and locks the cell that has the focus', async () => {
    all('[role=gridcell]')[2].click();
    await press('Space', 'Enter', 'l');
    expect(told).to.deep.equal(['press 2 11', 'press 2 11', 'press 2 11', 'lock 2 11']);
  });

  it('keeps one tab stop when it shrinks under the focus', async () => {
    grid.focus();
    await press('PageUp', 'End');
    await show({ rows: [0, 2, 4], passage: tune([], { steps: 4 }) });
    expect(all('[tabindex="0"]').map((cell) => cell.ariaLabel)).to.deep.equal(['E, beat 4, empty']);
  });

  it('scrolls to the playhead on a narrow screen', async () => {
    grid.style.inlineSize = '320px';
    grid.playhead = 14;
    await grid.updateComplete;
    const [head, frame] = [all('.head.now')[0], grid].map((one) => one.getBoundingClientRect());
    expect(head.left).to.be.above(frame.left);
    expect(head.right).to.be.at.most(frame.right);
  });

  it("names notes in the learner's language", async () => {
    await show({ t: translator(german, 'de'), passage: tune([], { key: 'E' }) });
    const names = all('[role=rowheader]').map((row) => row.textContent.trim());
    expect(names).to.deep.equal(['Dis', 'Cis', 'H', 'A', 'Gis', 'Fis', 'E']);
  });
});
