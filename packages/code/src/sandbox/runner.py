"""Runs one learner's program to its end and records what it did, for the page to play back.

A program that asks for input it has not been given ends there. The page asks the learner and runs
it again with one more answer and the same random numbers, so `input()` needs no blocking call.
"""

import ast
import builtins
import io
import itertools
import json
import math
import os
import random
import signal
import string
import sys
import time
import traceback
import types
import warnings
from json import dumps, loads
from time import monotonic

from playleaf_describe import FILE, MAX_VALUE, describe, describe_error

MAX_STEPS = 1000
MAX_EVENTS = 5000
MAX_VARIABLES = 30
TOOL = sys.monitoring.DEBUGGER_ID
LINE = sys.monitoring.events.LINE
UNLISTED = (types.ModuleType, types.FunctionType, types.BuiltinFunctionType, type)
# One interpreter serves every run of a page, so what a program may have changed is put back.
RESTORED = (builtins, json, math, os, random, string, sys, time)
SEED = random.Random.seed

sys.monitoring.use_tool_id(TOOL, "playleaf")
warnings.simplefilter("ignore", SyntaxWarning)


class Stop(BaseException):
    """Unwinds the program. The reason is in `Run.result`."""


def code_objects(code):
    yield code
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from code_objects(constant)


def first_uncalled(tree):
    """The line of the first statement such as `robot.up`, which does nothing without its brackets."""
    statements = (node for node in ast.walk(tree) if isinstance(node, ast.Expr))
    return min((s.lineno for s in statements if isinstance(s.value, ast.Attribute)), default=None)


def import_ahead(tree):
    """A module's first import is slow here, and should not count as the program's time."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            is_from = isinstance(node, ast.ImportFrom)
            for name in [node.module] if is_from else [alias.name for alias in node.names]:
                if name and name not in ("this", "antigravity"):
                    try:
                        __import__(name)
                    except Exception:
                        pass  # The program's own import reports it, with its line.


class Console(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, run):
        self.run = run

    def write(self, text):
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self.run.write(text)
        return len(text)

    def readline(self, size=-1):
        line = self.run.read_line()
        return "" if line is None else line + "\n"

    def read(self, size=-1):
        return "".join(self)


class Run:
    def __init__(self, request):
        self.request = request
        self.answers = request.get("answers", [])[::-1]
        self.interactive = request.get("interactive", False)
        self.module = types.ModuleType("__main__")
        self.given = {}
        self.codes = []
        self.events, self.commands, self.output = [], [], []
        self.printed = self.steps = self.waited = 0
        self.shown = self.result = None

    def emit(self, kind, **fields):
        """The page has already played whatever came before the last answer."""
        if self.interactive and not self.answers and not self.result:
            self.flush()
            self.events.append({"kind": kind, **fields})
            if len(self.events) >= MAX_EVENTS:
                self.stop("time")

    def flush(self):
        if self.output:
            self.events.append({"kind": "output", "text": "".join(self.output)})
            self.output = []

    def write(self, text):
        if self.result or not text or (self.interactive and self.answers):
            return
        room = self.request["maxOutput"] - self.printed
        self.output.append(text[:room])
        self.printed += len(text)
        if len(text) > room:
            self.stop("output")

    def read_line(self):
        if not self.answers:
            return self.stop("input") if self.interactive else None
        answer = self.answers.pop()
        self.waited += answer.get("seconds", 0)
        return answer["text"]

    def input(self, prompt=""):
        if self.interactive:
            self.write(str(prompt))
        line = self.read_line()
        if line is None:
            raise EOFError("EOF when reading a line")
        return line

    def sleep(self, seconds):
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        self.waited += seconds
        self.emit("sleep", seconds=min(float(seconds), 60))

    def command(self, object, action, argument=None, tick=None):
        if self.result:
            raise Stop
        if len(self.commands) >= self.request["maxCommands"]:
            self.stop("commands")
        command = {"object": object, "action": action}
        if argument is not None:
            command["argument"] = argument
        command["tick"] = len(self.commands) if tick is None else tick
        self.commands.append(command)
        self.emit("command", command=command)

    def variables(self, frame):
        scopes = [("", vars(self.module))]
        if frame and frame.f_code.co_name != "<module>":
            scopes.insert(0, (frame.f_code.co_name[:MAX_VALUE], frame.f_locals))
        found = (
            {"scope": scope, "name": name[:MAX_VALUE], "value": describe(value)}
            for scope, names in scopes
            for name, value in list(names.items())
            if type(name) is str and name.isidentifier() and not name.startswith("__")
            if not isinstance(value, UNLISTED) and self.given.get(name, self) is not value
        )
        return list(itertools.islice(found, MAX_VARIABLES))

    def watch(self, events):
        for code in self.codes:
            sys.monitoring.set_local_events(TOOL, code, events)

    def on_line(self, code, line):
        if self.result:
            raise Stop  # Again at every line, so that a bare `except:` cannot carry on.
        if self.answers:
            return
        self.steps += 1
        if self.steps > MAX_STEPS or monotonic() > self.record_until:
            self.watch(0)
            return self.emit("skip")
        variables = self.variables(sys._getframe(1))
        self.emit("line", line=line, **({} if variables == self.shown else {"variables": variables}))
        self.shown = variables

    def end(self, end, frame=None, **fields):
        if not self.result:
            self.flush()
            self.result = {"end": end, "events": self.events, "commands": self.commands}
            self.result.update(variables=[], **fields)
            self.result["variables"] = self.variables(frame)

    def stop(self, end):
        frame = sys._getframe()
        while frame and frame.f_code.co_filename != FILE:
            frame = frame.f_back
        self.end(end, frame, line=frame and frame.f_lineno)
        self.watch(LINE)
        raise Stop

    def install(self):
        """Gives the program its console, and a clock and random numbers that repeat."""
        entropy = random.Random(self.request.get("seed", 0))

        def seed(generator, a=None, version=2):
            SEED(generator, entropy.getrandbits(64) if a is None else a, version)

        random.Random.seed = seed
        random.seed = random._inst.seed
        random.seed()
        os.urandom = random._urandom = entropy.randbytes
        began, now = monotonic(), self.request.get("now", 0)
        time.time = lambda: now + self.waited + monotonic() - began
        time.monotonic = time.perf_counter = lambda: self.waited + monotonic() - began
        time.sleep = self.sleep
        sys.stdin = sys.stdout = sys.stderr = Console(self)
        builtins.input = self.input
        builtins.exit = builtins.quit = sys.exit
        signal.signal(signal.SIGINT, lambda *_: self.result or self.stop("time"))
        sys.monitoring.register_callback(TOOL, LINE, self.on_line)

    def execute(self, start_clock):
        request, names = self.request, vars(self.module)
        try:
            tree = ast.parse(request["source"], FILE)
            code = compile(tree, FILE, "exec")
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            return self.end("syntax", **describe_error(error))
        if request.get("checkOnly"):
            return self.end("finished", uncalled=first_uncalled(tree))
        import_ahead(tree)
        if "prelude" in request:
            level = {"__name__": "level"}
            exec(compile(request["prelude"], "<level>", "exec"), level)
            self.given = level["setup"](request.get("world"), self.command, lambda: self.stop("halted"))
            names.update(self.given)
        self.install()
        self.codes = list(code_objects(code))
        self.watch(LINE if self.interactive else 0)
        self.record_until = monotonic() + request["seconds"] / 4
        start_clock()
        try:
            exec(code, names)
            if "call" in request:
                self.output = []
                value = eval(compile(request["call"], "<test>", "eval"), names)
                if value is not None:
                    self.write(f"{value}\n")
        except (Stop, SystemExit):
            pass
        except BaseException as error:
            frames = [f for f, _ in traceback.walk_tb(error.__traceback__)]
            own = [f for f in frames if f.f_code.co_filename == FILE]
            self.end("error", own[-1] if own else None)
            if self.result["end"] == "error":
                self.result.update(describe_error(error))
        self.end("finished")


def run(request_json, start_clock):
    """`start_clock()` makes the host send SIGINT once the program's time is up."""
    this = Run(loads(request_json))
    saved = [(vars(module), dict(vars(module))) for module in RESTORED]
    main, depth = sys.modules["__main__"], sys.getrecursionlimit()
    sys.modules["__main__"] = this.module
    try:
        this.execute(start_clock)
    except Stop:
        pass  # The time ran out between the program's last line and its result.
    finally:
        for names, before in saved:
            names.update(before)
            for added in names.keys() - before.keys():
                del names[added]
        this.watch(0)
        random.Random.seed = SEED
        sys.modules["__main__"] = main
        sys.setrecursionlimit(depth)
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    return dumps({key: value for key, value in this.result.items() if value is not None})
