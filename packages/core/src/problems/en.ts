/** What is wrong with a setting or a `config`. Every start screen loads it. */
export default {
  badValue: '"{place}" must be {allowed}, not "{given}".',
  mustBe: 'This must be {allowed}.',

  // These follow "must be".
  integer: 'a whole number from {min} to {max}',
  number: 'a number from {min} to {max}',
  choice: 'one of {choices}',
  toggle: 'on or off',
  shortText: 'text of at most {most} characters',
  text: 'text',
  json: 'valid JSON',

  // The `config` attribute
  configDamaged: '"config" is damaged or cut short. Copy the whole embed code again.',
  configNewer: '"config" was made by a newer Playleaf. Ask your admin to update this one.',
};
