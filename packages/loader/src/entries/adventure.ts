import { registerOne } from '../register-one.ts';

registerOne('adventure');
