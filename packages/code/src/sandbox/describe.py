"""A program's values and errors, in the words that the learner is shown."""

import itertools
import traceback
import types

FILE = "<program>"
MAX_VALUE = 80
BRACKETS = {list: "[]", tuple: "()", set: "{}", dict: "{}"}


def describe(value, depth=0):
    """A short `repr` that never calls the learner's code."""
    kind = type(value)
    if kind in BRACKETS and value:
        if depth > 1:
            return "…".join(BRACKETS[kind])
        parts = [describe(item, depth + 1) for item in itertools.islice(value, 12)]
        if kind is dict:
            parts = [f"{key}: {describe(v, depth + 1)}" for key, v in zip(parts, value.values())]
        rest = ", …" if len(value) > 12 else "," if kind is tuple and len(value) == 1 else ""
        text = (", ".join(parts) + rest).join(BRACKETS[kind])
    elif kind is int and value.bit_length() > 4000:
        text = f"<int of {value.bit_length()} bits>"
    elif kind in (str, bytes):
        text = repr(value[:MAX_VALUE])
    elif kind in BRACKETS or kind in (int, float, bool, complex, range, types.NoneType):
        text = repr(value)
    else:
        text = f"<{kind.__name__}>"
    return text if len(text) <= MAX_VALUE else text[: MAX_VALUE - 1] + "…"


def describe_error(error):
    if isinstance(error, SyntaxError) and error.filename == FILE:
        line, message = error.lineno, f"{type(error).__name__}: {error.msg}"
    else:
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == FILE]
        line = lines[-1] if lines else None
        # This form has Python's "Did you mean".
        message = "".join(traceback.TracebackException.from_exception(error).format_exception_only())
    return {"line": line or None, "error": message.strip()[:500]}
