from pathlib import Path

import pytest

import pcyk

SUM_OF_EIGHT = "1" + "+1" * 7  # 429 trees, the seventh Catalan number


@pytest.mark.parametrize("picture", ["t.svg", "t.html", "t.tex"])
def test_a_picture_of_too_many_trees_names_its_override(cli, picture):
    command = ["parse", "arithmetic", SUM_OF_EIGHT, "-k", 201, "-o", picture]
    status, _, err = cli(*command)
    assert (status, "--limit drawn=201" in err, Path(picture).exists()) == (2, True, False)
    assert cli(*command, "--limit", "drawn=201").status == 0
    assert "Reading 201" in Path(picture).read_text(encoding="utf-8")


def test_the_limit_on_pictures_in_python(tmp_path):
    parser = pcyk.Parser(pcyk.load("arithmetic"), limits=pcyk.Limits(drawn=4))
    with pytest.raises(pcyk.LimitError, match=r"Limits\(drawn=5\)"):
        parser.parse("1+2+3+4").save(tmp_path / "t.png")
