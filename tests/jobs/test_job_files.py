"""Job files as editors save them, and files written whole or not at all."""

import os
import unicodedata

import pytest
from job_samples import job

import girderlib as gl
from girderlib.files import examples, text

TITLE = "Träger Nº 1 – façade"
SOURCE = job(title=TITLE, bracing=["5 m", "9 m"], section={"web": "1820×16", "flanges": "610×50"}).to_toml()
SAVED = {
    "utf-8 with a mark": SOURCE.encode("utf-8-sig"),
    "two marks": ("\ufeff" + SOURCE).encode("utf-8-sig"),
    "utf-16": SOURCE.encode("utf-16"),
    "utf-16 little, no mark": SOURCE.encode("utf-16-le"),
    "utf-16 big, no mark": SOURCE.encode("utf-16-be"),
    "utf-32": SOURCE.encode("utf-32"),
    "windows-1252": SOURCE.replace(" x ", " × ").encode("cp1252"),
    "crlf": SOURCE.replace("\n", "\r\n").encode(),
    "cr": SOURCE.replace("\n", "\r").encode(),
    "end-of-file byte": SOURCE.encode() + b"\x1a",
    "no last newline": SOURCE.rstrip().encode(),
    "indented, with trailing spaces": SOURCE.replace("\n", "  \n\t").encode(),
    "decomposed accents": unicodedata.normalize("NFD", SOURCE).encode(),
    "no-break spaces": SOURCE.replace(" ", "\u00a0").encode(),
    "curly quotes": SOURCE.replace(' "', " “").replace('["', "[“").replace('"', "”").encode(),
    "code fence": f"```toml\n{SOURCE}```\n".encode(),
    "full-width letters": SOURCE.replace("live", "ｌｉｖｅ").replace("20 m", "２０ ｍ").encode(),
}
REFUSED = {
    "cyrillic": (SOURCE.replace(TITLE, "Балка").encode("cp1251"), "not UTF-8 text at line 2"),
    "chinese": (SOURCE.replace(TITLE, "钢板梁").encode("gbk"), "not UTF-8 text at line 2"),
    "korean": (SOURCE.replace(TITLE, "거더").encode("cp949"), "not UTF-8 text at line 2"),
    "japanese": (SOURCE.replace(TITLE, "表の桁").encode("cp932"), "not UTF-8 text at line 2"),
    "stray byte": (SOURCE.encode().replace(b"E250", b"E250\xeb"), "not UTF-8 text at line 5"),
    "binary": (b"PK\x03\x04\0\0\0\0\0", "is not a text file"),
    "empty": (b"# nothing\n", "is empty"),
    "no quotes": (b"title = 'a'\nspan = 20 m\n", "line 2, `span = 20 m`.*in quotes"),
    "inch mark": (b'web = "60" x 1/2""\n', "line 1.*inch mark"),
    "backslash": (b'title = "C:\\jobs"\n', "line 1.*single quotes"),
    "curly quotes in text": ('title = "a, “b”, c"\nspan = 20 m\n'.encode(), "line 2"),
    "repeated key": (b'span = "1 m"\nspan = "2 m"\n', "line 2.*once"),
    "repeated table": (b"[loads]\n[loads]\n", r"line 2.*\[\[loads\]\]"),
    "full stop": (SOURCE.replace('"live"', '"live."').encode(), 'did you mean "live"'),
    "deep lists": (b"span = " + b"[" * 5000, "nested too deep"),
    "deep tables": (b"steel" + b".a" * 1500 + b" = 1\nformat" + b".a" * 1500 + b" = 1", "not a known format"),
    "long number": (b"span = " + b"9" * 5000, "number too long"),
    "blank lines": (b"\n" * 200_000 + b"?", "line 200001"),
    "too large": (b"#" * 1_000_001, "larger than 1 MB"),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(how, tmp_path):
    (path := tmp_path / "job.toml").write_bytes(SAVED[how])
    assert gl.load(path) == job(title=TITLE, bracing=["5 m", "9 m"])


@pytest.mark.parametrize("how", REFUSED)
def test_a_file_that_cannot_be_read_names_the_cause(how, tmp_path):
    data, words = REFUSED[how]
    (path := tmp_path / "job.toml").write_bytes(data)
    with pytest.raises(gl.InputError, match=words):
        gl.load(path)


@pytest.mark.parametrize("name", ["absent.toml", ".", "a\0b", "x" * 5000], ids=range(4))
def test_a_bad_name_is_bad_input(name, tmp_path):
    with pytest.raises(gl.InputError, match="cannot be read"):
        gl.load(tmp_path / name)


@pytest.mark.parametrize("name", examples.names())
def test_each_example_is_saved_and_read_again(name, tmp_path):
    first = gl.load(examples.path(name))
    first.save(tmp_path / "job.toml")
    assert gl.check(gl.load(tmp_path / "job.toml")).to_dict() == gl.check(first).to_dict()


@pytest.mark.parametrize("name", ["no/folder.toml", ".", "a\0b", "x" * 5000, "record.PDF"], ids=range(5))
def test_a_job_that_cannot_be_saved_leaves_nothing(name, tmp_path):
    with pytest.raises(gl.InputError, match=r"cannot be written|names a record"):
        job().save(tmp_path / name)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(OSError(28, "No space left"), gl.InputError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_failed_write_leaves_the_old_file(failure, raised, tmp_path, monkeypatch):
    def fail(descriptor):
        raise failure

    (path := tmp_path / "job.toml").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        text.write(path, b"new")
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


def test_a_read_only_file_is_kept(tmp_path, monkeypatch):
    (path := tmp_path / "job.toml").write_bytes(b"old")
    monkeypatch.setattr(os, "access", lambda *arguments: False)  # a mode would not stop an administrator
    with pytest.raises(gl.InputError, match="read-only"):
        text.write(path, b"new")
    assert path.read_bytes() == b"old"


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX links, modes and pipes")
def test_a_write_respects_links_modes_and_pipes(tmp_path):
    (path := tmp_path / "job.toml").write_bytes(b"old")
    path.chmod(0o600)
    (link := tmp_path / "link.toml").symlink_to(path)
    text.write(link, b"new")
    assert (link.is_symlink(), path.read_bytes(), path.stat().st_mode & 0o777) == (True, b"new", 0o600)
    os.mkfifo(pipe := tmp_path / "pipe")
    with pytest.raises(gl.InputError, match="a folder or a device"):
        text.write(pipe, b"new")


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Floor girder G1", "Floor-girder-G1"),
        ("../../up/a.b", "up-a-b"),
        ('-C:\\a*?"<b>|\0\n', "C-a-b"),
        ("..", "girder"),
        ("NUL", "NUL-girder"),
        ("com¹", "com¹-girder"),
        ("गर्डर 桁\u202e\ud800", "गर्डर-桁"),
        ("桁" * 200, "桁" * 33),
    ],
    ids=range(8),
)
def test_safe_names(title, name):
    assert text.safe_name(title) == name
