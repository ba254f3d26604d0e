import { registerOne } from '../register-one.ts';

registerOne('explore');

export type * from '../tags.ts';
