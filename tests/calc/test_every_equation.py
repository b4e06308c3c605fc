"""Every branch of every equation in the package prints what it computes, in any units."""

import importlib
import pkgutil

import pytest
import specimens
from branch_search import cases
from faithful import assert_faithful, hidden_sizes

import girderlib
from girderlib.calc.equation import Equation


def within(name, value, home, depth=3):
    """The equations in a value, which may be a table, a class or a record that holds them."""
    if isinstance(value, Equation):
        yield name, value
    elif depth:
        if isinstance(value, dict):
            members = value.items()
        elif isinstance(value, list | tuple):
            members = enumerate(value)
        else:
            is_ours = str(getattr(value, "__module__", "")).startswith(home)
            members = getattr(value, "__dict__", {}).items() if is_ours else ()
        for key, member in list(members):
            yield from within(f"{name}.{getattr(key, '__name__', key)}", member, home, depth - 1)


def discover(*modules):
    found = {}
    for module in modules:
        for name, value in list(vars(module).items()):
            if not name.startswith("__"):
                for path, each in within(f"{module.__name__}.{name}", value, "girderlib"):
                    if each not in found or each.__module__ == module.__name__:
                        found[each] = path
    return found


NAMES = [each.name for each in pkgutil.walk_packages(girderlib.__path__, "girderlib.")]
MODULES = [importlib.import_module(name) for name in NAMES if not name.endswith("__main__")]
EQUATIONS = discover(girderlib, *MODULES, specimens)


@pytest.mark.parametrize("equation", EQUATIONS, ids=EQUATIONS.values())
def test_every_branch_is_faithful(equation):
    assert_faithful(equation, cases(equation, hidden_sizes(equation)))


def test_renamed_copies_and_tables_are_discovered():
    assert specimens.tau_web in EQUATIONS
    assert list(within("table", {"x": [specimens.M]}, "girderlib")) == [("table.x.0", specimens.M)]
