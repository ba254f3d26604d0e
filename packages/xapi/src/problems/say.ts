import { phrasebook } from '@playleaf/core/phrase';
import english from './en.ts';

export const say = phrasebook('xapi', english);
