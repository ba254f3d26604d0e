import { registerOne } from '../register-one.ts';

registerOne('adventure');

export type * from '../tags.ts';
