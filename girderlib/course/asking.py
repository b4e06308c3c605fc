"""Exercises and quizzes as widgets."""

from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from girderlib.calc import html, markdown
from girderlib.calc.blocks import Block, Text
from girderlib.calc.document import sheet_blocks
from girderlib.calc.figures import show
from girderlib.calc.units import kind_of
from girderlib.course.display import Live
from girderlib.course.exercises import of_lesson
from girderlib.course.questions import Question, Reply


def _said(reply: Reply) -> list[Block]:
    return [Text(reply.words, "✓" if reply.right else "✕", "plain" if reply.right else "warning")]


def exercise(lesson: int, number: int) -> Live:
    """Numbered from 1."""
    task, name = of_lesson(lesson)[0][number - 1], f"Exercise {lesson}.{number}."
    unit, pane = kind_of(task.measure).si.name, widgets.HTML()
    answer = widgets.Text(
        description="Answer",
        placeholder=f"with its unit, such as {unit}" if unit else "a number",
        continuous_update=False,
    )

    def solution() -> list[Block]:
        value, sheet = task.solution()
        return [*sheet_blocks(sheet), Text(show(value, task.measure, "SI"), "Answer:")]

    replies: dict[str, Callable[[], list[Block]]] = {
        "Check": lambda: _said(task.mark(answer.value)),
        "Hint": lambda: [Text(task.hint, "Hint.")],
        "Solution": solution,
    }

    def reply(label: str) -> None:
        pane.value = html.body(replies[label]())

    buttons = [widgets.Button(description=label, layout={"width": "90px"}) for label in replies]
    for button in buttons:
        button.on_click(lambda clicked: reply(clicked.description))
    answer.observe(lambda _: reply("Check"), "value")
    asked, row = Text(task.question, name), widgets.HBox([answer, *buttons], layout={"flex_flow": "row wrap"})
    return Live([widgets.HTML(html.body([asked])), row, pane], markdown.render(asked))


def _asked(number: int, question: Question) -> list[Any]:
    choices, pane = (
        widgets.RadioButtons(options=question.choices, value=None, layout={"width": "auto"}),
        widgets.HTML(),
    )
    choices.observe(
        lambda change: setattr(pane, "value", html.body(_said(question.mark(change["new"])))), "value"
    )
    return [widgets.HTML(html.body([Text(question.text, f"{number}.")])), choices, pane]


def quiz(lesson: int) -> Live:
    numbered = list(enumerate(of_lesson(lesson)[1], 1))
    still = [
        f"**{n}.** {markdown.text(q.text)}\n\n" + "\n".join(f"- {markdown.text(each)}" for each in q.choices)
        for n, q in numbered
    ]
    return Live([part for pair in numbered for part in _asked(*pair)], "\n\n".join(still))
