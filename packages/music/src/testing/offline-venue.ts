import { Context } from 'tone/build/esm/core/context/Context.js';
import { Venue } from '../audio/venue.ts';

const TICK = 0.1;

/** A venue whose clock runs as fast as its sound renders, with the ticks of a live one. */
export function offlineVenue(seconds: number, rate: number) {
  const device = new OfflineAudioContext(2, seconds * rate, rate);
  const context = new Context({ context: device as never, clockSource: 'offline', lookAhead: 0 });
  const venue = new Venue(context);
  /** Calls `act` every tenth of a second, with the number of tenths so far. */
  const render = (act: (tenths: number) => void = () => undefined) => {
    for (let tenths = 1; tenths < seconds / TICK - 1; tenths++) {
      void device.suspend(tenths * TICK).then(() => {
        act(tenths);
        context.emit('tick');
        return device.resume();
      });
    }
    return device.startRendering();
  };
  return { venue, device, render };
}
