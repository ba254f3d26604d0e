import { GAMES } from '../elements.ts';
import { registerOne } from '../register-one.ts';

// A course may hold any game. Each is fetched only when it is needed.
for (const kind of Object.keys(GAMES)) registerOne(kind);
