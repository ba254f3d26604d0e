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
    await enter('tests', '[ {"output":"9"} ]');
    expect(form.value).to.eql({ mode: 'exercise', tests: [{ output: '9' }] });
    expect([field('count'), field('tests').value]).to.eql([null, '[ {"output":"9"} ]']);
  });

  it('names the allowed values beside a bad one', async () => {
    await enter('count', '99');
    expect(field('count').ariaInvalid).to.equal('true');
    expect(form.shadowRoot.querySelector('#help-count').textContent).to.contain('from 1 to 30');
  });
});
