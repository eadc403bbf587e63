from pcyk.draw.terminal import display_width, paint, printable


def test_commands_to_the_terminal_become_visible():
    assert printable("a\x1b[2J\r\x9b\u202e\udce9") == r"a\x1b[2J\r\x9b\u202e\udce9"
    assert printable("ינשוף é\n\tمی\u200cروم") == "ינשוף é\n\tمی\u200cروم"


def test_width():
    assert [display_width(text) for text in ("owl", "猫头鹰", "rompio\u0301", "ינשוף")] == [3, 6, 6, 5]


def test_colour_can_be_off():
    assert (paint("a", "bold"), paint("a", "bold", colour=False)) == ("\x1b[1ma\x1b[0m", "a")
