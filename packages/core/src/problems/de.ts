// Machine-translated.
import type { Translation } from '../messages.ts';
import type english from './en.ts';

export default {
  badValue: '„{place}“ muss {allowed} sein, nicht „{given}“.',
  mustBe: 'Der Wert muss {allowed} sein.',
  integer: 'eine ganze Zahl von {min} bis {max}',
  number: 'eine Zahl von {min} bis {max}',
  choice: 'eines von {choices}',
  toggle: 'on oder off',
  shortText: 'ein Text von höchstens {most} Zeichen',
  text: 'Text',
  json: 'gültiges JSON',
  configDamaged:
    '„config“ ist beschädigt oder abgeschnitten. Kopieren Sie den ganzen Einbettungscode noch einmal.',
  configNewer:
    '„config“ stammt von einem neueren Playleaf. Bitten Sie Ihre Administration, dieses zu aktualisieren.',
} satisfies Translation<typeof english>;
