import { codeSettings } from '@playleaf/code/settings';
import { expect } from 'chai';
import './form.ts';

describe('<play-settings-form>', () => {
  let form;
  const field = (name) => form.shadowRoot.querySelector(`#field-${name}`);
  const enter = (name, value, type = 'input') => {
    Object.assign(field(name), { value }).dispatchEvent(new Event(type));
    return form.updateComplete;
  };
  beforeEach(() => {
    form = Object.assign(document.createElement('play-settings-form'), { schema: codeSettings });
    return document.body.appendChild(form).updateComplete;
  });
  afterEach(() => form.remove());

  it('shows the primary settings first, and only those that matter in the mode', async () => {
    expect([field('heading').closest('details'), field('tests')]).to.eql([null, null]);
    expect(field('seed').closest('details').open).to.equal(false);
    await enter('mode', 'exercise', 'change');
    expect([field('count'), field('tests').localName]).to.eql([null, 'button']);
  });

  it('edits test cases field by field, and keeps what it does not show', async () => {
    const first = { name: 'Sum', input: [3, 4], output: 7 };
    form.value = { mode: 'exercise', tests: [first] };
    await form.updateComplete;
    expect(field('tests-0 textarea').value).to.equal('3\n4');
    field('tests').click();
    await form.updateComplete;
    await enter('tests-1 label:nth-child(2) textarea', 'square(4)');
    field('tests-1 input').click();
    expect(form.value.tests).to.eql([first, { call: 'square(4)', output: '', hidden: true }]);
    await form.updateComplete;
    field('tests-0 button').click();
    expect(form.value.tests).to.eql([{ call: 'square(4)', output: '', hidden: true }]);
  });

  it('shows test cases of another shape as their text', async () => {
    form.value = { mode: 'exercise', tests: '[ {"output":' };
    await form.updateComplete;
    await enter('tests', '[ {"output":"9"} ]');
    expect([form.value.tests, field('tests').value]).to.eql([
      [{ output: '9' }],
      '[ {"output":"9"} ]',
    ]);
  });

  it('names the allowed values beside a bad one', async () => {
    await enter('count', '99');
    expect(field('count').ariaInvalid).to.equal('true');
    expect(form.shadowRoot.querySelector('#help-count').textContent).to.contain('from 1 to 30');
  });
});
