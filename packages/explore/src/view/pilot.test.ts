import { expect, it } from 'vitest';
import { expeditionWith } from '../testing/expeditions.ts';
import { Pilot } from './pilot.ts';

/** A pilot on open ground, and the types of the actions that it has played. */
function flying({ turns = false, boost = 0, ...settings } = {}) {
  const expedition = expeditionWith({ fill: 0, width: 200, combat: false, ...settings });
  const rig = {
    expedition,
    played: [],
    halts: [],
    vector: { x: 0, y: 0 },
    isFiring: false,
    isPlaying: true,
  };
  rig.pilot = new Pilot({
    expedition,
    takesTurns: () => turns,
    isPlaying: () => rig.isPlaying,
    vector: () => rig.vector,
    isFiring: () => rig.isFiring,
    boost: () => boost,
    onHalt: (hasArrived) => rig.halts.push(hasArrived),
    perform: (...actions) =>
      actions.flatMap((action) => {
        rig.played.push(action.type);
        return expedition.act(action);
      }),
  });
  rig.run = (seconds, perSecond = 60) => {
    for (let frame = 0; frame < seconds * perSecond; frame++) rig.pilot.advance(1 / perSecond);
  };
  return rig;
}

function stepsHolding(vector, options, perSecond) {
  const rig = Object.assign(flying(options), { vector });
  rig.run(3, perSecond);
  return rig.played.length;
}

it('walks at one speed at any frame rate and on a diagonal, and faster with a boost', () => {
  const right = { x: 1, y: 0 };
  expect([20, 60, 144].map((rate) => stepsHolding(right, {}, rate))).toEqual([18, 18, 18]);
  expect(stepsHolding({ x: 0.7, y: 0.7 })).toBe(13);
  expect(stepsHolding(right, { boost: 3 })).toBe(23);
});

it('keeps a tap that comes in the middle of a step', () => {
  const { pilot, run, expedition } = flying();
  const { x, y } = expedition.state.hero;
  pilot.steer('right');
  pilot.steer('up');
  run(1);
  expect(expedition.state.hero).toEqual({ x: x + 1, y: y - 1 });
});

it('sends pulses no faster for mashing than for holding', () => {
  const [holding, mashing] = [Object.assign(flying(), { isFiring: true }), flying()];
  holding.run(2);
  for (let press = 0; press < 120; press++) {
    mashing.pilot.fire();
    mashing.run(1 / 60);
  }
  expect([holding.played.length, mashing.played.length]).toEqual([5, 5]);
});

it('stops a walk for a robot, which in turns then waits for the player', () => {
  const { pilot, run, expedition, played, halts } = flying({ turns: true, combat: true });
  pilot.follow(expedition.wayToGoal(), true);
  expect(halts).toEqual([false]);
  expect(expedition.state.robots).not.toEqual([]);
  played.length = 0;
  run(5);
  pilot.fire();
  expect(played).toEqual(['fire', 'beat']);
});

it('lets robots move by the clock when live, but only while the game has the keys', () => {
  const rig = flying({ combat: true });
  rig.pilot.follow(rig.expedition.wayToGoal(), true);
  rig.played.length = 0;
  rig.isPlaying = false;
  rig.run(5);
  rig.isPlaying = true;
  rig.run(1);
  expect(rig.played).toEqual(['beat', 'beat']);
});
