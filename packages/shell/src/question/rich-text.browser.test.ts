import { expect } from 'chai';
import './rich-text.ts';

async function show(format, text) {
  const element = Object.assign(document.createElement('play-rich-text'), {
    value: { format, text },
  });
  document.body.append(element);
  await element.updateComplete;
  return element.shadowRoot.querySelector('.content');
}

afterEach(() => document.querySelector('play-rich-text').remove());

describe('<play-rich-text>', () => {
  it('shows plain text as typed, dollars included', async () => {
    const text = '<b>It</b> costs $5 or $6 &amp; more';
    const content = await show('text', text);
    expect([content.textContent, content.children.length]).to.eql([text, 0]);
  });

  it('sanitises HTML by itself, whatever the reader did', async () => {
    const content = await show(
      'html',
      '<p onclick="x()" style="position:fixed" id="a">Hi<script>x()</script><a href="javascript:x()">there</a><input><iframe></iframe></p>',
    );
    expect(content.firstElementChild.outerHTML).to.equal(
      '<p>Hi<a target="_blank" rel="noopener noreferrer">there</a></p>',
    );
  });

  it('names a picture that has no description', async () => {
    const content = await show('html', '<img src="data:image/gif;base64,R0lGODlhAQABAAAAACw=">');
    expect(content.querySelector('img')).to.include({
      alt: 'Picture',
      src: 'data:image/gif;base64,R0lGODlhAQABAAAAACw=',
    });
  });

  it('turns LaTeX into MathML, also across a line break, but not in code', async () => {
    const content = await show(
      'html',
      '<p>\\(\\frac{1}{2} &lt;<br>x\\) and $$y^2$$</p><code>\\(z\\)</code>',
    );
    expect([...content.querySelectorAll('math')].map(({ textContent }) => textContent)).to.eql([
      '12<x',
      'y2',
    ]);
    expect(content.querySelector('code').textContent).to.equal('\\(z\\)');
  });

  it('shows LaTeX that it cannot read, or must not trust, as typed', async () => {
    const content = await show('text', '\\(\\nosuch x\\) \\(\\href{javascript:x()}{y}\\)');
    expect(content.querySelector('code').textContent).to.equal('\\nosuch x');
    expect(content.querySelector('[href]')).to.equal(null);
  });

  it('shows the latest value when an earlier one is still loading', async () => {
    const content = await show('text', 'First');
    const element = content.getRootNode().host;
    element.value = { format: 'html', text: '<b>Second</b>' };
    element.performUpdate();
    element.value = { format: 'text', text: 'Third' };
    await element.updateComplete;
    expect(content.textContent).to.equal('Third');
  });
});
