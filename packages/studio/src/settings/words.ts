import type { EntryField, SchemaWords, Setting } from '@playleaf/core/settings';
import type { Labelled } from '../fields.ts';

/** What the form shows of one setting. */
export interface Caption {
  label: string;
  help: string;
  choices: Labelled<string>;
  fields?: Record<string, EntryField>;
  lang: string;
}

function inWords(choice: string): string {
  return choice[0]!.toUpperCase() + choice.slice(1).replaceAll('-', ' ');
}

/** In `locale` where `words` has the setting, and otherwise in the schema's English. */
export function captionOf(
  name: string,
  setting: Setting,
  words: SchemaWords | undefined,
  locale: string,
): Caption {
  const own = words?.[name];
  const { label, help } = own ?? setting;
  const values = setting.kind === 'choice' ? setting.choices : [];
  const choices = values.map((value) => [value, own?.choices?.[value] ?? inWords(value)] as const);
  const fields =
    setting.kind === 'data' &&
    setting.fields &&
    Object.entries(setting.fields).map(
      ([key, field]) => [key, { ...field, label: own?.fields?.[key] ?? field.label }] as const,
    );
  return {
    label,
    help,
    choices,
    fields: fields ? Object.fromEntries(fields) : undefined,
    lang: own ? locale : 'en',
  };
}
