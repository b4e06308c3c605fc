import json
from pathlib import Path


def test_the_course_is_copied_and_no_work_is_overwritten(command):
    assert command("lessons", "my/course", "--no-launch")[0] == 0
    first, second, *others = sorted(Path("my/course/lessons").iterdir())
    assert len(others) == 8 and Path("my/course/apps/start.ipynb").exists()
    first.write_text("my work")
    second.unlink()
    assert "1 added" in command("lessons", "my/course", "--no-launch")[1]
    assert first.read_text() == "my work" and json.loads(second.read_bytes())["cells"]


def test_a_file_in_the_way_is_named(command):
    Path("taken").write_text("")
    code, _, err = command("lessons", "taken", "--no-launch")
    assert code == 2 and "cannot be made a folder" in err
