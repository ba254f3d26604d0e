import { phrasebook } from '../phrase.ts';
import english from './en.ts';

export const say = phrasebook('core', english);
