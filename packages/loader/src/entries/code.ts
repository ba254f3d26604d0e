import { registerOne } from '../register-one.ts';

registerOne('code');

export type * from '../tags.ts';
