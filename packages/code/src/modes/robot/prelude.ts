/** The `robot` of learners' programs. It follows the same rules as `replay` in rules/robot.ts. */
export const ROBOT_PRELUDE = `
def setup(world, command, halt):
    ways = {"up": (0, -1), "right": (1, 0), "down": (0, 1), "left": (-1, 0)}
    rows = world["rows"]
    x, y = world["start"]["x"], world["start"]["y"]

    def is_free(way):
        dx, dy = ways[way]
        return 0 <= y + dy < len(rows) and 0 <= x + dx < len(rows[0]) and rows[y + dy][x + dx] == "."

    def move(way):
        nonlocal x, y
        command("robot", way)
        if not is_free(way):
            halt()
        x, y = x + ways[way][0], y + ways[way][1]

    class Robot:
        __slots__ = ()

        def __repr__(self): return "<robot>"
        def up(self): move("up")
        def down(self): move("down")
        def left(self): move("left")
        def right(self): move("right")

        def can_move(self, direction):
            if not isinstance(direction, str) or direction not in ways:
                raise ValueError('can_move() takes "up", "down", "left" or "right"')
            return is_free(direction)

        def on_disk(self):
            return (x, y) == (world["exit"]["x"], world["exit"]["y"])

    for name in (*ways, "can_move", "on_disk"):
        getattr(Robot, name).__qualname__ = "robot." + name
    return {"robot": Robot()}
`;
