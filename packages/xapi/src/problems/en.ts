/** What is wrong with the attributes that name a record store. */
export default {
  badActor:
    '"{place}" must be an xAPI agent as JSON, such as {"mbox":"mailto:sam@example.edu"}, or an e-mail address.',
  otherOrigin:
    'This page was launched with a record store at {origin}. Add it to "launch-origins" to send records there.',
  mustBe: '"{place}" must be {rule}.',

  // Each of these is a {rule}.
  endpoint: 'the address of a record store, such as https://lrs.example.edu/xapi/',
  auth: '"Basic …", "Bearer …" or key:secret',
  uuid: 'a UUID',
  iri: 'an IRI, such as https://example.edu/cells',
  origins: 'a list of origins, such as https://lrs.example.edu',
};
