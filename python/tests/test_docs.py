"""Runs the samples in the docs. A comment after a print is what it must print."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.mark.parametrize("page", ["docs/python.md", "README.md"])
def test_the_samples_print_what_they_say(page, tmp_path, monkeypatch, capsys):
    program = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL))
    promised = re.findall(r"^print\(.*\) +# (.*)$", program, re.MULTILINE)
    monkeypatch.chdir(tmp_path)

    exec(program, {})

    assert promised and capsys.readouterr().out.splitlines() == promised
