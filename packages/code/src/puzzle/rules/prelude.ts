import type { Command } from '../../rules/program.ts';

const CLOCK = 'clock';

/** The prelude also records each tick of waiting, so that moving blocks can be seen to move. It is no part of a trace. */
export function isWait({ object }: Command): boolean {
  return object === CLOCK;
}

/** The objects of a puzzle in real Python. `world` is from `machinesOf`; time runs as in script/timeline.ts. */
export const PUZZLE_PRELUDE = `
import sys

def setup(world, command, halt):
    tick = 0
    looked = set()
    places = {}
    movers = []

    def advance():
        nonlocal tick
        tick += 1
        looked.clear()

    def wait():
        advance()
        if any(moving() for moving in movers):
            command("${CLOCK}", "tick", None, tick)

    def place_of(frame):
        # Python may compile one read twice, as in the test of a while loop.
        code = frame.f_code
        if code not in places:
            places[code] = list(code.co_positions())
        return places[code][frame.f_lasti // 2]

    def make(name, machine):
        state = 0
        rail = machine.get("rail")
        stopped_at = None

        def moving():
            return bool(rail) and stopped_at is None

        def along():
            lap = 2 * (rail - 1)
            return min(tick % lap, lap - tick % lap)

        def give(action, argument=None):
            nonlocal state, stopped_at
            command(name, action, argument, tick)
            key = action if argument is None else action + " " + argument
            following = machine["states"][state]["next"]
            if key not in following:
                halt()
            state = following[key]
            if moving():
                stopped_at = along()
            advance()

        def plain(action):
            def method(self):
                give(action)
            method.__qualname__ = name + "." + action
            return method

        def rotate(self, direction):
            if direction not in ("left", "right"):
                raise ValueError(f'rotate takes "left" or "right", not {direction!r}')
            give("rotate", direction)

        def is_moving(self):
            wait()
            return moving()

        def position(self):
            if not moving():
                return stopped_at if rail else machine["states"][state]["position"]
            look = (name, place_of(sys._getframe(1)))
            if look in looked:
                wait()
            looked.add(look)
            return along()

        movers.append(moving)
        rotate.__qualname__ = name + ".rotate"
        members = {
            "__slots__": (),
            "__repr__": lambda self: name,
            "is_moving": property(is_moving),
            "position": property(position),
        }
        for action in machine["actions"]:
            members[action] = rotate if action == "rotate" else plain(action)
        return type(name, (), members)()

    return {name: make(name, machine) for name, machine in world.items()}
`;
