import type { Meta } from '@storybook/web-components-vite';
import type { Args } from './controls.ts';

/** An element that is not a game. Each of its attributes is a text control, given with its help. */
export function toolMeta(
  tag: string,
  about: string,
  attributes: Record<string, string>,
  children = '',
): Meta<Args> {
  return {
    argTypes: Object.fromEntries(
      Object.entries(attributes).map(([name, description]) => [
        name,
        { control: 'text', description },
      ]),
    ),
    parameters: { docs: { description: { component: about } } },
    render: (args) => {
      const element = Object.assign(document.createElement(tag), { innerHTML: children });
      for (const [name, value] of Object.entries(args))
        if (value) element.setAttribute(name, String(value));
      return element;
    },
  };
}
