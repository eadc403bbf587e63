import pytest

from pcyk.sentence.shapes import is_shape, shapes


@pytest.mark.parametrize(
    ("token", "is_first", "kinds"),
    [
        ("hooting", False, "*ting *ing *ng *g"),
        ("Al", False, "cap-*l cap *l"),
        ("Al", True, "first-*l first cap-*l cap *l"),
        ("al", True, "*l"),
        ("UN", False, "allcaps cap-*n cap *n"),
        ("1984", False, "digit"),
        ("80s", False, "digit *s"),
        ("a-b", False, "hyphen-*b hyphen *b"),
        ("§", False, "symbol"),
        ("vio\u0301", False, "*ió *ó"),
        ("猫头鹰", True, "*头鹰 *鹰"),
    ],
)
def test_shapes_run_from_fine_to_coarse(token, is_first, kinds):
    assert shapes(token, is_first) == [f"<unk-{kind}>" for kind in kinds.split()] + ["<unk>"]
    assert all(map(is_shape, shapes(token, is_first)))
    assert not is_shape(token)
