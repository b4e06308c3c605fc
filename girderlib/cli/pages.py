"""The commands that open a browser."""

from pathlib import Path
from typing import Annotated

import typer


def app(
    host: Annotated[
        str, typer.Option(help="The address to listen on. Anyone who can reach it can use the apps.")
    ] = "localhost",
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="By default, 8866 or the next free one.")
    ] = None,
    base_url: Annotated[
        str, typer.Option(metavar="PATH", help="The path under which a proxy serves it.")
    ] = "/",
    browser: Annotated[bool, typer.Option(help="Open the page.")] = True,
) -> None:
    """Serve the apps in your browser."""
    from girderlib.apps.server import serve

    serve(host, port, browser, base_url)


def lessons(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where your copy goes.")] = Path(
        "girderlib-course"
    ),
    launch: Annotated[bool, typer.Option(help="Open JupyterLab.")] = True,
) -> None:
    """Copy the course to a folder, and open JupyterLab on it."""
    from girderlib.course.copying import copy_course, open_lab

    added, kept = copy_course(folder)
    print(
        f"The course is in {folder}: of its notebooks, {added} added and {kept} left as they were.",
        flush=True,
    )
    if launch:
        raise typer.Exit(open_lab(folder))
