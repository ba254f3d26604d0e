// A public activity in a frame of its own.
import { pageData, show } from './parts/page-data.ts';
import { askForHeight } from './parts/session.ts';

const { game, activityId } = pageData<{ game: string; activityId: string }>()!;
const element = document.createElement(`play-${game}`);
element.setAttribute('activity', activityId);
element.toggleAttribute('fill', true);
askForHeight(640);
show(element);
