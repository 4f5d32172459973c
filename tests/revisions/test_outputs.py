"""Whatever goes wrong while writing, the earlier files stay whole and the engineer's edits are kept."""

import errno
import os
import subprocess
import sys

import pytest

from reportgen import InputError
from reportgen.revisions.outputs import output_folder, replace_files

FIRST = {"relazione.docx": b"first report", "results.json": b"first results"}
SECOND = {"relazione.docx": b"second report", "results.json": b"second results"}
WRITER = """
import os, pathlib, sys
from reportgen.revisions.outputs import output_folder, replace_files
folder = pathlib.Path(sys.argv[1])
with output_folder(folder):
    {before}
    replace_files(folder, {contents})
"""


def write(folder, contents):
    with output_folder(folder):
        return [str(note) for note in replace_files(folder, contents)]


def visible(folder):
    return {file.name: file.read_bytes() for file in folder.glob("[!.~]*") if file.is_file()}


def writer(folder, before):
    script = WRITER.format(before=before, contents=SECOND)
    return subprocess.Popen([sys.executable, "-c", script, folder], stdin=subprocess.PIPE, stdout=subprocess.PIPE)


@pytest.fixture
def folder(tmp_path):
    write(tmp_path, FIRST)
    return tmp_path


def test_an_untouched_document_is_simply_replaced(folder):
    assert write(folder, SECOND) == []
    assert visible(folder) == SECOND


def test_each_edited_document_is_kept_and_named(folder):
    for number in (1, 2):
        (folder / "relazione.docx").write_bytes(b"edit %d" % number)
        (note,) = write(folder, SECOND)
        assert f"relazione-modificata-{number}.docx" in note
    copies = {"relazione-modificata-1.docx": b"edit 1", "relazione-modificata-2.docx": b"edit 2"}
    assert visible(folder) == SECOND | copies


def test_a_build_without_the_docx_does_not_forget_it(folder):
    write(folder, {"results.json": b"other results"})
    assert write(folder, SECOND) == []


def test_a_document_of_unknown_origin_is_kept(tmp_path):
    (tmp_path / "relazione.docx").write_bytes(b"made by hand")
    write(tmp_path, FIRST)
    assert b"made by hand" in visible(tmp_path).values()


@pytest.mark.parametrize("marker", ["~$lazione.docx", ".~lock.relazione.docx#"])
def test_a_document_open_in_a_word_processor_stops_the_write(folder, marker):
    (folder / marker).touch()
    with pytest.raises(InputError, match=r"relazione\.docx: The file is open"):
        write(folder, SECOND)
    assert visible(folder) == FIRST


def test_a_target_that_cannot_be_opened_stops_the_write(folder):
    (folder / "relazione.pdf").mkdir()
    with pytest.raises(InputError, match=r"relazione\.pdf: Cannot write"):
        write(folder, SECOND | {"relazione.pdf": b"pdf"})
    assert visible(folder) == FIRST


def test_a_full_disk_leaves_the_earlier_files(folder, monkeypatch):
    room = iter(range(2))

    def flush(descriptor):
        if next(room, None) is None:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", flush)
    with pytest.raises(InputError, match="No space left"):
        write(folder, SECOND)
    assert visible(folder) == FIRST
    assert list(folder.rglob("writing-*")) == []


def test_a_killed_run_leaves_the_earlier_files_and_blocks_nothing(folder):
    with writer(folder, "os.fsync = lambda descriptor: os._exit(9)") as killed:
        assert killed.wait() == 9
    assert visible(folder) == FIRST
    assert write(folder, SECOND) == []
    assert list(folder.rglob("writing-*")) == []


def test_a_second_run_at_once_is_told_to_wait(folder):
    with writer(folder, "print(flush=True); sys.stdin.read()") as first:
        first.stdout.readline()
        with pytest.raises(InputError, match="Another run"):
            write(folder, {"relazione.docx": b"intruder"})
        assert visible(folder) == FIRST
    assert visible(folder) == SECOND
