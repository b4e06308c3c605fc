"""A module for each lesson, `lesson_NN`, with its `EXERCISES` and its `QUIZ`."""

from collections.abc import Sequence
from importlib import import_module

from girderlib.course.questions import Exercise, Question


def of_lesson(lesson: int) -> tuple[Sequence[Exercise], Sequence[Question]]:
    module = import_module(f"{__name__}.lesson_{lesson:02}")
    return module.EXERCISES, module.QUIZ
