import { attributeName, type Schema, type Setting } from '@playleaf/core/settings';
import type { ArgTypes } from '@storybook/web-components-vite';

export type Args = Record<string, unknown>;

function controlOf(setting: Setting): ArgTypes[string] {
  switch (setting.kind) {
    case 'choice':
      return {
        control:
          setting.choices.length > 4 || setting.default === undefined ? 'select' : 'inline-radio',
        options: setting.choices,
      };
    case 'integer':
    case 'number':
      return {
        control: {
          type: 'range',
          min: setting.min,
          max: setting.max,
          step: setting.kind === 'integer' ? 1 : (setting.max - setting.min) / 20,
        },
      };
    case 'toggle':
      return { control: 'boolean' };
    default:
      return { control: setting.kind === 'data' ? 'object' : 'text' };
  }
}

/** A control for each setting, hidden where Storybook can tell that it does not matter. */
export function controlsFor(schema: Schema): ArgTypes {
  const entries = Object.entries(schema).map(([name, setting]) => {
    const [arg, values] = Object.entries(setting.when ?? {})[0] ?? [];
    const argType = {
      ...controlOf(setting),
      name: attributeName(name),
      description: setting.help,
      if: arg && values?.length === 1 ? { arg, eq: values[0] } : undefined,
      table: {
        category: setting.primary ? 'Main settings' : 'More settings',
        defaultValue: { summary: JSON.stringify(setting.default) },
      },
    };
    return [name, argType, Number(!setting.primary)] as const;
  });
  return Object.fromEntries(entries.sort((a, b) => a[2] - b[2]));
}

export function defaultsOf(schema: Schema): Args {
  return Object.fromEntries(
    Object.entries(schema).flatMap(([name, setting]) =>
      setting.default === undefined ? [] : [[name, setting.default]],
    ),
  );
}
