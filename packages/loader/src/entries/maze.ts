import { registerOne } from '../register-one.ts';

registerOne('maze');

export type * from '../tags.ts';
