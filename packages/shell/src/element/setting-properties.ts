import type { Schema } from '@playleaf/core/settings';

/** An element that keeps settings given as properties. */
export interface HasSettings extends HTMLElement {
  readProperty(name: string): unknown;
  writeProperty(name: string, value: unknown): void;
}

/** A page may set a property before its accessor exists. That value would hide the accessor. */
export function adoptEarlyProperties(element: HTMLElement, names: readonly string[]): void {
  for (const name of names) {
    if (!Object.hasOwn(element, name)) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}

/** Gives the element's class a property for each setting whose name is still free. */
export function defineSettingProperties(element: HasSettings, schema: Schema): void {
  const prototype = Object.getPrototypeOf(element) as object;
  const names = Object.keys(schema);
  for (const name of names.filter((one) => !(one in prototype))) {
    Object.defineProperty(prototype, name, {
      get(this: HasSettings) {
        return this.readProperty(name);
      },
      set(this: HasSettings, value: unknown) {
        this.writeProperty(name, value);
      },
    });
  }
  adoptEarlyProperties(element, names);
}
