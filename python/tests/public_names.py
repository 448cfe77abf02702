"""Prints what users may rely on, a line each, for the record in api/python.txt."""

import inspect

import josephus
from josephus import _keywords


def parameters(function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values(), 1):
        if parameter.kind is parameter.VAR_KEYWORD:
            keywords = getattr(_keywords, parameter.annotation.removeprefix("Unpack[").removesuffix("]"))
            yield from (f"{keyword}=" for keyword in keywords.__annotations__)
        elif parameter.kind is parameter.KEYWORD_ONLY:
            yield f"{parameter.name}="
        else:
            yield f"argument {position} {parameter.name}"


def members(cls):
    yield f"is a {cls.__base__.__name__}"
    yield from (f".{name}" for name in {*vars(cls), *getattr(cls, "__annotations__", ())} if not name.startswith("_"))


if __name__ == "__main__":
    for name in josephus.__all__:
        value = getattr(josephus, name)
        print(name)
        for part in members(value) if inspect.isclass(value) else parameters(value):
            print(name, part)
