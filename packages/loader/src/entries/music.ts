import { registerOne } from '../register-one.ts';

registerOne('music');

export type * from '../tags.ts';
