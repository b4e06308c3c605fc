"""Every lesson and exercise, found by discovery."""

import json
import re

import pytest

from girderlib.apps.start import NOTEBOOKS
from girderlib.calc.figures import show
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import kind_of
from girderlib.course.exercises import of_lesson
from girderlib.course.questions import THOUSAND

LESSONS = {int(path.name[:2]): path for path in sorted((NOTEBOOKS / "lessons").glob("*.ipynb"))}
EXERCISES = {f"{n}.{i}": each for n in LESSONS for i, each in enumerate(of_lesson(n)[0], 1)}


def typed(value, exercise, system="SI"):
    unit = kind_of(exercise.measure).unit(system)
    return f"{value / unit.size:.4g} {unit.name}"


@pytest.mark.parametrize("exercise", EXERCISES.values(), ids=EXERCISES)
def test_the_right_answer_is_accepted_and_wrong_ones_are_not(exercise):
    answer, sheet = exercise.solution()
    assert list(sheet.walk())
    assert exercise.mark(typed(answer, exercise)).right
    assert exercise.mark(typed(answer, exercise, "US")).right
    assert exercise.mark(show(answer, exercise.measure, "SI")).right
    for wrong in (
        typed(answer * (1 + 3 * exercise.tolerance), exercise),
        typed(-answer, exercise),
        "",
        "much",
    ):
        assert not exercise.mark(wrong).right
    assert exercise.mark(typed(answer * 1000, exercise)) == (False, THOUSAND)
    for words, slip in exercise.slips.items():
        assert exercise.mark(typed(slip(Sheet()), exercise)) == (False, words)


@pytest.mark.parametrize("number", LESSONS)
def test_a_lesson_has_its_parts(number):
    notebook = json.loads(LESSONS[number].read_bytes())
    source = "\n".join("".join(cell["source"]) for cell in notebook["cells"])
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", ())]
    exercises, quiz = of_lesson(number)
    assert re.findall(r"exercise\((\d+), (\d+)\)", source) == [
        (str(number), str(i + 1)) for i in range(len(exercises))
    ]
    assert [
        part
        for part in ("Aims", "explore(", "%%render", f"quiz({number})", "NBVAL_CHECK_OUTPUT")
        if part not in source
    ] == []
    assert any("image/svg+xml" in output.get("data", {}) for output in outputs)
    assert len(exercises) >= 2 and len(quiz) >= 3
    for question in quiz:
        assert [question.mark(choice).right for choice in question.choices].count(True) == 1
