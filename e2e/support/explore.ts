// Two players of <play-explore>: one who only listens, and one who looks and taps.
import { expect, type Locator, type Page } from '@playwright/test';
import { OFFSETS } from '@playleaf/core/grid';

type Scope = Pick<Page, 'locator' | 'getByRole'>;

const KEYS = { up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight' };

export const dialog = (scope: Scope, name?: string | RegExp) => scope.getByRole('dialog', { name });
export const button = (scope: Scope, name: string | RegExp) => scope.getByRole('button', { name });

export async function start(scope: Scope) {
  await button(scope, 'Start').press('Enter');
  await expect(scope.locator('.stage canvas')).toBeAttached();
}

/**
 * Plays in turns from the narration alone until a dialog opens, and gives all that was heard.
 * The keys go to whatever has the focus, as a screen reader user's do.
 */
export async function listenUntilDialog(page: Page, scope: Scope): Promise<string[]> {
  const heard = [];
  const press = (key: string) => page.keyboard.press(key);
  while (!(await dialog(scope).isVisible())) {
    const words = (await scope.getByRole('log').textContent())!;
    expect(heard.push(words), words).toBeLessThan(300);
    const dodge = /Dodge: \d steps? (up|down|left|right)/.exec(words)?.[1];
    if (dodge) await press(KEYS[dodge]);
    else if (/will switch it off/.test(words)) await press('Space');
    else {
      await press('g');
      await expect(button(dialog(scope, 'Go to'), /^(Nearest disk|Gate)/).first()).toBeFocused();
      await press('Enter');
      await expect(dialog(scope, 'Go to')).toBeHidden();
    }
  }
  return heard;
}

/** What a sighted player sees: where the arrow points, and whether a robot is near. */
function glance(view: Locator) {
  return view.evaluate(({ expedition, paused }) => {
    const { hero, robots } = expedition.state;
    const isNear = (robot) =>
      Math.hypot(robot.x - hero.x, robot.y - hero.y) <= 4.5 &&
      expedition.world.isClear(hero, robot);
    return { paused, way: expedition.wayToGoal(1)[0], seesRobot: robots.some(isNear) };
  });
}

/** Plays live by tapping the joystick's rim and the fire button, until a dialog opens. */
export async function tapUntilDialog(page: Page, scope: Scope) {
  const view = scope.locator('play-explore-view');
  await scope.locator('play-joystick').scrollIntoViewIfNeeded();
  const stick = (await scope.locator('play-joystick').boundingBox())!;
  const fire = (await button(scope, 'Send a pulse').boundingBox())!;
  const tap = ({ x, y, width, height }, towards = { x: 0, y: 0 }) =>
    page.touchscreen.tap(x + width * (0.5 + towards.x * 0.4), y + height * (0.5 + towards.y * 0.4));
  for (let seen = await glance(view); !seen.paused; seen = await glance(view)) {
    const before = await view.evaluateHandle(({ expedition }) => expedition.state);
    await (seen.seesRobot ? tap(fire) : tap(stick, OFFSETS[seen.way]));
    // A step, a pulse and a robot's move each make a new state.
    await view.evaluate(async (element, state) => {
      while (element.expedition.state === state && !element.paused)
        await new Promise(requestAnimationFrame);
    }, before);
  }
}
