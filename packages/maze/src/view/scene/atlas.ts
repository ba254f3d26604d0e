import type { Paint } from '@playleaf/shell/art/paint';
import type { Stage } from '@playleaf/shell/stage/stage';
import type { Texture } from 'pixi.js';
import { TILE } from '../art/tiles.ts';

/** Gives the texture of that name, painting it the first time that it is needed. */
export type Atlas = (name: string, paint: Paint, width?: number, height?: number) => Texture;

export function atlasOn(stage: Stage, resolution = 2): Atlas {
  const textures = new Map<string, Texture>();
  return (name, paint, width = TILE, height = width) => {
    if (!textures.has(name)) textures.set(name, stage.bake(width, height, paint, resolution));
    return textures.get(name)!;
  };
}
