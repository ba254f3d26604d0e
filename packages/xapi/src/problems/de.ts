// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  badActor:
    '„{place}“ muss ein xAPI-Agent als JSON sein, etwa {"mbox":"mailto:sam@example.edu"}, oder eine E-Mail-Adresse.',
  otherOrigin:
    'Diese Seite wurde mit einem Record Store unter {origin} gestartet. Tragen Sie ihn in „launch-origins“ ein, um Aufzeichnungen dorthin zu senden.',
  mustBe: '„{place}“ muss {rule} sein.',
  endpoint: 'die Adresse eines Record Stores wie https://lrs.example.edu/xapi/',
  auth: '"Basic …", "Bearer …" oder key:secret',
  uuid: 'eine UUID',
  iri: 'eine IRI wie https://example.edu/cells',
  origins: 'eine Liste von Origins wie https://lrs.example.edu',
} satisfies Translation<typeof english>;
