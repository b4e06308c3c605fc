"""The ways a user can be refused."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. `field` is a path such as `loads[2].udl`, counted from 1."""

    field: str
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class InputError(ValueError):
    """Input that cannot be used, with every fault found in it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class EquationError(ValueError):
    """A function that cannot be shown faithfully as a hand calculation."""


class NoDesign(Exception):
    """Nothing within the job's stock and limits passes. The message says what binds, and what would help."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The remedy for a word that is not one of the choices."""
    spellings = {choice.casefold(): choice for choice in choices}
    if nearest := get_close_matches(word.casefold(), spellings, n=1, cutoff=0.7):
        return f'did you mean "{spellings[nearest[0]]}"?'
    return "use one of " + ", ".join(spellings.values())
