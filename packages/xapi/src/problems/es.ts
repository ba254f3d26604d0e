// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  badActor:
    '«{place}» debe ser un agente xAPI en JSON, como {"mbox":"mailto:sam@example.edu"}, o una dirección de correo.',
  otherOrigin:
    'Esta página se lanzó con un almacén de registros en {origin}. Añádelo a «launch-origins» para enviar allí los registros.',
  mustBe: '«{place}» debe ser {rule}.',
  endpoint: 'la dirección de un almacén de registros, como https://lrs.example.edu/xapi/',
  auth: '"Basic …", "Bearer …" o key:secret',
  uuid: 'un UUID',
  iri: 'un IRI, como https://example.edu/cells',
  origins: 'una lista de orígenes, como https://lrs.example.edu',
} satisfies Translation<typeof english>;
