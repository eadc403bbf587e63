"""The workbench in Chromium, against a real server and as a site."""

import base64
import csv
import io
import json
import re
import zlib

import pytest
from playwright.sync_api import expect

only_served = pytest.mark.parametrize("page", ["server"], indirect=True)


@pytest.fixture(params=["server", "site"])
def page(request, visit):
    with visit(request.getfixturevalue(request.param)) as opened:
        yield opened


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def settle(page):
    expect(page.locator("#view")).to_have_attribute("aria-busy", "false")


def choose(page, grammar, tab=None):
    page.select_option("#shelf", grammar)
    if tab:
        page.get_by_role("tab", name=tab).click()
    settle(page)


def parse(page, sentence):
    page.fill("#sentence", sentence)
    page.press("#sentence", "Enter")


def open_editor(page):
    if page.locator("#grammar").is_hidden():
        button(page, "Edit grammar").click()


def copied(page, name):
    page.evaluate("navigator.clipboard.writeText('')")
    button(page, name).first.click()
    for _ in range(600):
        if text := page.evaluate("navigator.clipboard.readText()"):
            return text
        page.wait_for_timeout(50)
    pytest.fail(f"{name} copied nothing")


def link_with(page, contents):
    packed = base64.urlsafe_b64encode(zlib.compress(json.dumps(contents).encode())).decode().rstrip("=")
    return f"{page.url}#share={packed}"


def edit(page, old, new):
    open_editor(page)
    start = page.input_value("#text").index(old)
    select = "(area, range) => { area.focus(); area.setSelectionRange(...range) }"
    page.locator("#text").evaluate(select, [start, start + len(old)])
    page.keyboard.insert_text(new)


def test_it_opens_on_two_readings_whose_nodes_light_their_words(page):
    expect(page.locator("#sentence")).to_have_value("I saw the man with the telescope")
    first = page.locator(".reading").first
    first.locator('.node[data-label="PP"]').hover()
    expect(first.locator(".word.lit")).to_have_text(["with", "the", "telescope"])
    first.locator(".frame").focus()
    page.mouse.move(0, 0)
    for _ in range(2):
        page.keyboard.press("ArrowRight")
    expect(page.locator("#spoken")).to_have_text("NP: I")

    choose(page, "french")
    page.select_option("#examples", "le pilote ferme la porte")
    expect(first.locator(".word")).to_have_text(["le", "pilote", "ferme", "la", "porte"])
    parse(page, "la pilotes ferme la porte")
    expect(page.locator(".no-parse + .trees figcaption")).to_contain_text("not a parse")
    expect(page.locator(".node.differs")).to_have_text(["*Det", "*N"])
    page.locator(".no-parse .link").first.click()
    expect(page.locator("#text")).to_be_focused()
    assert "->" in page.evaluate("getSelection().toString()")
    # The numbers stand beside their lines only if the unseen copy wraps just as the text does.
    spare = "(area) => { area.style.height = 0; return area.scrollHeight - sheet.offsetHeight - sheet.offsetTop }"
    assert page.locator("#text").evaluate(spare) == 0


def test_a_weight_reranks_and_the_edit_survives_a_reload(page):
    # The two trees differ in one rule: VP -> VP PP against NP -> NP PP, 0.4 to 0.25 and then 0.1 to 0.25.
    expect(page.locator(".share")).to_have_text(["62%", "38%"])
    edit(page, "V NP [0.6] | VP PP [0.4]", "V NP [0.9] | VP PP [0.1]")
    for _ in range(2):
        expect(page.locator(".share")).to_have_text(["71%", "29%"])
        expect(page.locator(".reading").first.locator(".node.differs")).to_have_text("NP")
        page.reload()
    page.once("dialog", lambda dialog: dialog.accept())
    button(page, "Revert").click()
    expect(page.locator(".share")).to_have_text(["62%", "38%"])


def test_mistakes_and_warnings_are_marked_at_their_lines(page):
    edit(page, "V NP [0.6] | VP PP [0.4]", "V NP [3] | VP PP [1]")
    expect(page.locator("#sheet .mistake")).to_contain_text("V NP [3]")
    expect(page.locator("#trouble")).to_contain_text("above 1")
    page.check("#normalize")
    expect(page.locator(".share")).to_have_text(["50%", "50%"])
    expect(page.locator("#trouble")).to_be_empty()
    edit(page, "PP: P NP", "PP: P Np")
    expect(page.locator("#sheet .warning")).to_contain_text("P Np")


def test_options_combine_and_chips_undo_them(page):
    parse(page, "I saw the man on the hill with the telescope")
    expect(page.locator(".reading")).to_have_count(5)
    page.locator(".option", has_text='the NP "the hill"').click()
    expect(page.locator(".reading")).to_have_count(2)
    page.locator(".option", has_text='the NP "the man"').click()
    expect(page.locator(".reading")).to_have_count(1)
    page.locator(".chip").first.click()
    expect(page.locator(".reading")).to_have_count(3)
    parse(page, "I saw the man on the hill with the telescope in the park")
    expect(page.locator(".reading")).to_have_count(6)
    button(page, "More readings").click()
    expect(page.locator(".reading")).to_have_count(12)


@only_served
def test_a_late_answer_does_not_replace_a_newer_one(page):
    # The first answer arrives whole, and is then held back where cancelling cannot reach it.
    page.evaluate("""() => {
        const fetchNow = window.fetch;
        window.fetch = async (address, options) => {
            window.fetch = fetchNow;
            const response = await fetchNow(address, { ...options, signal: null });
            const answer = await response.json();
            response.json = () => new Promise((resolve) => (window.release = () => resolve(answer)));
            document.title = "held back";
            return response;
        };
    }""")
    parse(page, "I saw the man")
    expect(page).to_have_title("held back")
    parse(page, "you found a dog")
    words = page.locator(".reading:first-child .word")
    expect(words).to_have_text(["you", "found", "a", "dog"])
    page.evaluate("() => { release(); return new Promise((resolve) => setTimeout(resolve, 50)) }")
    assert words.all_text_contents() == ["you", "found", "a", "dog"]


def test_markup_stays_text_in_every_view(page):
    word = "<img/src=x/onerror=alert(1)>"
    open_editor(page)
    page.fill(
        "#text", f"description: <b>bold</b>\ntokenize: space\nrules: |\n  <b> -> <b> <b> | '{word}' | <i>\n  <u> -> <i>"
    )
    parse(page, f"{word} <i> {word}")
    for tab, text in [
        ("Readings", word),
        ("CYK table", word),
        ("Surprisal", word),
        ("Normal form", word),
        ("Check", "<u>"),
        ("Generate", word),
        ("Build", word),
        ("Sheet", word),
    ]:
        page.get_by_role("tab", name=tab).click()
        settle(page)
        expect(page.locator("#view")).to_contain_text(text)
        assert page.locator(".columns :is(img, u), #description b").count() == 0
    page.get_by_role("tab", name="Readings").click()
    parse(page, "<u>unknown</u>")
    expect(page.locator(".no-parse mark")).to_have_text("<u>unknown</u>")


def test_the_table_can_be_followed_stepped_and_practised(page):
    def entries(span):
        return page.locator(f'td[data-span="{span}"] .entry:visible .plain')

    choose(page, "astronomers", "CYK table")
    page.click('td[data-span="1,5"] .entry')
    expect(page.locator('[data-mark="child"] .plain')).to_have_text(["V", "NP"])
    page.locator(".panel .option").last.click()
    expect(page.locator('[data-mark="child"] .plain')).to_have_text(["VP", "PP"])

    choose(page, "hopcroft")
    button(page, "Step by step").click()
    expect(entries("0,1")).to_have_text(["B"])
    expect(entries("1,2")).to_have_count(0)
    button(page, "Step").click()
    expect(entries("1,2")).to_have_count(2)
    button(page, "Play").click()
    expect(entries("2,3")).to_have_count(2)

    button(page, "Practice").click()
    page.click('td[data-span="0,2"] .cell-name')
    expect(entries("0,2")).to_have_count(0)
    page.keyboard.type("S C\n")
    expect(page.locator(".verdict li")).to_have_class(["right", "wrong", "missing"])
    page.fill("#cell-answer", "S A")
    page.keyboard.press("Enter")
    expect(entries("0,2")).to_have_count(2)
    expect(page.locator(".panel h3")).to_contain_text("[1,3]")
    with page.expect_download() as download:
        button(page, "SVG").click()
    assert "write every category" in download.value.path().read_text(encoding="utf-8")


def test_files_open_and_save_and_pictures_download(page):
    text = "S -> 'rompió' | N\nN -> 'rompió'\n"
    open_editor(page)
    page.set_input_files("#file", {"name": "mine.cfg", "mimeType": "text/plain", "buffer": text.encode("utf-16")})
    expect(page.locator("#text")).to_have_value(text)
    parse(page, "rompió")
    expect(page.locator(".word")).to_have_text(["rompió", "rompió"])
    for name, file_name, start in [("Save", "mine.cfg", text.encode()), ("PNG", "readings.png", b"\x89PNG")]:
        with page.expect_download() as download:
            button(page, name).click()
        assert download.value.suggested_filename == file_name
        assert download.value.path().read_bytes().startswith(start)
    page.set_input_files("#file", {"name": "huge.txt", "mimeType": "text/plain", "buffer": b"#" * 2**21})
    expect(page.locator("#toast")).to_contain_text("1 MB")


def test_a_link_carries_the_work_and_spares_the_readers_own_edits(page):
    edit(page, "park]", "park, owl]")
    parse(page, "I saw the owl")
    link = copied(page, "Copy link")
    edit(page, "owl]", "heron]")

    page.goto("about:blank")
    page.goto(link)
    expect(page.locator(".word")).to_have_text(["I", "saw", "the", "owl"])
    choose(page, "telescope")
    expect(page.locator("#text")).to_have_value(re.compile("heron"))
    page.goto(link[:-40])
    expect(page.locator("#toast")).to_contain_text("cannot be read")


def test_every_view_fits_a_phone_and_the_arrow_keys_reach_it(page):
    choose(page, "while")
    page.set_viewport_size({"width": 390, "height": 800})
    page.get_by_role("tab", name="Readings").focus()
    lessons = ["CYK table", "How unexpected", "Chomsky normal form", "faults", "Passed", "to learn from", "Made-up"]
    for heading in [*lessons, "Find all", "A sheet of 1", "Your tree", "reading"]:
        page.keyboard.press("ArrowRight")
        expect(page.locator("#view h2")).to_contain_text(heading)
        assert page.evaluate("document.documentElement.scrollWidth") == 390


@only_served
def test_a_server_that_has_gone_is_reported(page):
    page.route("**/api/readings", lambda route: route.abort())
    parse(page, "you found a dog")
    expect(page.locator("#trouble")).to_contain_text("does not answer")
    page.unroute("**/api/readings")
    button(page, "Try again").click()
    expect(page.locator(".word")).to_have_text(["you", "found", "a", "dog"])


def test_each_reading_shows_its_formulas(page):
    choose(page, "meanings")
    expect(page.locator(".reading > .formulas dd")).to_have_count(2)
    expect(page.locator(".reading > .formulas dd").first).to_have_text("∀x.(student(x) → ∃y.(book(y) ∧ read(x,y)))")
    page.get_by_text("The formula at every node").click()
    expect(page.get_by_text("λQ.∃x.(book(x) ∧ Q(x))")).to_be_visible()


def test_trees_come_first_and_can_be_zoomed_and_copied(page):
    expect(page.locator("#sentence")).to_be_focused()
    expect(page.locator("#grammar")).to_be_hidden()
    for tree in page.locator(".tree").all():
        box = tree.bounding_box()
        assert box["y"] < 300 and box["y"] + box["height"] < 768
    expect(page.locator(".label-key")).to_contain_text("PP prepositional phrase")
    parse(page, "I saw a dog")
    expect(page.locator(".reading")).to_have_count(1)
    assert copied(page, "Copy brackets") == "[S [NP [Pron I]] [VP [V saw] [NP [Det a] [N dog]]]]"
    button(page, "Copy picture").click()
    expect(page.locator("#toast")).to_contain_text("picture")
    assert page.evaluate("async () => (await navigator.clipboard.read())[0].types") == ["image/png"]
    button(page, "Zoom").click()
    before = page.locator("#zoomed .tree").bounding_box()["width"]
    button(page, "Zoom in").click()
    assert page.locator("#zoomed .tree").bounding_box()["width"] > before


def test_back_and_links_keep_the_options_and_the_mode(page):
    page.locator(".option", has_text='the NP "the man"').click()
    expect(page.locator(".reading")).to_have_count(1)
    page.get_by_role("tab", name="CYK table").click()
    button(page, "Practice").click()
    link = copied(page, "Copy link")
    page.go_back()
    expect(button(page, "Explore")).to_have_attribute("aria-pressed", "true")
    page.go_back()
    expect(page.locator(".reading")).to_have_count(1)
    page.go_back()
    expect(page.locator(".reading")).to_have_count(2)
    page.goto(link)
    expect(button(page, "Practice")).to_have_attribute("aria-pressed", "true")
    page.get_by_role("tab", name="Readings").click()
    expect(page.locator(".reading b")).to_have_text(["Reading 2"])


def test_a_new_grammar_is_tested_and_makes_sentences_up(page):
    button(page, "New grammar").click()
    page.get_by_role("tab", name="Test").click()
    expect(page.locator("#corpus")).to_have_value("the owl sees a mouse")
    page.fill("#corpus", "a mouse sleeps\n* the owl sleeps a mouse")
    button(page, "Run the test").click()
    expect(page.locator(".sentences .wrong")).to_contain_text("Expected no parse, but found 1.")
    edit(page, "VP -> V (NP)", "VP -> sleeps | sees NP")
    expect(page.locator("#view h2")).to_contain_text("Passed 2 of 2")
    page.get_by_role("tab", name="Generate").click()
    page.get_by_label("Most words").fill("3")
    button(page, "Make up more").click()
    expect(page.locator(".sentence")).to_have_text([re.compile("^(the|a) (owl|mouse) sleeps$")] * 12)
    page.locator(".sentence").first.click()
    expect(page.locator("#view h2")).to_have_text("1 reading")


def test_weights_are_learned_and_the_old_grammar_stays(page):
    def learn(sentences):
        page.get_by_role("tab", name="Fit").click()
        page.fill("#heard", sentences)
        button(page, "Learn weights").click()

    meant = "I saw [the man with the dog]\nyou found [a park on the hill]"
    learn(f"{meant}\nI saw a cat")
    expect(page.locator(".sentences .wrong")).to_contain_text('the grammar lacks "cat"')
    # Neither of the two VPs uses VP -> VP PP, so only the prior is left to it: 0.4 / (2 + 1).
    expect(page.locator("tr", has_text="VP -> VP PP").locator("td")).to_have_text(
        ["VP -> VP PP", "0.4", "0.133", "0.00"]
    )
    button(page, "Use these weights").click()
    # Two of the eight NPs use NP -> NP PP: (2 + 0.25) / (8 + 1) = 0.25, against 0.133.
    expect(page.locator(".share")).to_have_text(["65%", "35%"])
    expect(page.locator(".reading").first.locator(".node.differs")).to_have_text("NP")

    choose(page, "telescope")
    expect(page.locator(".share")).to_have_text(["62%", "38%"])
    learn(re.sub(r"[][]", "", meant))
    expect(page.locator("#view h2")).to_contain_text("Learned from 2 sentences")
    expect(page.locator(".sentences .wrong")).to_have_count(0)
    button(page, "Use these weights").click()
    # Without brackets the seeing wins, and by more than before.
    expect(page.locator(".reading").first.locator(".node.differs")).to_have_text("VP")
    assert int(page.locator(".share").first.inner_text().rstrip("%")) > 62


def test_an_edited_english_makes_a_short_link(page):
    choose(page, "english")
    edit(page, "examples:\n", "examples:\n  - she smiled\n")
    texts = {"english.yaml": page.input_value("#text")}
    for name in page.locator("#file-name option").all_text_contents()[1:4]:
        page.select_option("#file-name", label=name)
        expect(page.locator("#text")).not_to_have_value(re.compile("week 3|- she smiled"))
        edit(page, "\n\n", f"\n# Changed for the homework of week 3, in {name}\n\n")
        texts[name] = page.input_value("#text")
    link = copied(page, "Copy link")
    assert len(texts) == 4 and len(link) < 2000
    page.once("dialog", lambda dialog: dialog.accept())
    button(page, "Revert").click()
    page.goto(link)
    expect(page.locator("#shelf option:checked")).to_have_text("english from a link")
    expect(page.locator("#text")).to_have_value(texts.pop("english.yaml"))
    settle(page)
    for name, text in texts.items():
        page.select_option("#file-name", name)
        expect(page.locator("#text")).to_have_value(text)
    expect(page.locator("#view h2")).to_have_text("2 readings")


def test_links_of_the_first_release_open_and_their_text_stays_text(page):
    place = {"sentence": "baaba", "view": "table", "features": False}
    page.goto(link_with(page, place | {"bundled": "hopcroft"}))
    expect(page.locator(".triangle thead th")).to_have_text(list("baaba"))

    markup = "<u>hoot</u>"
    source = {"text": f"tokenize: space\nrules: S -> '{markup}'", "origin": markup, "start": "", "normalize": False}
    page.goto(link_with(page, source | {"sentence": markup, "view": "test", "corpus": markup, "mode": markup}))
    expect(page.locator(".sentences .right .sentence")).to_have_text(markup)
    expect(page.locator("#shelf option:checked")).to_have_text(f"{markup} from a link")
    assert page.locator("u").count() == 0

    page.goto(link_with(page, {"origin": "telescope.yaml", "patch": {"of": "another", "pieces": [[0, 3]]}}))
    expect(page.locator("#toast")).to_contain_text("another version")
    expect(page.locator("#view h2")).to_have_text("2 readings")


def build(page, *steps):
    """Each step names the first and the last piece of a phrase, and then its label."""
    for *ends, label in steps:
        for name in ends:
            page.locator(".board").get_by_role("button", name=name, exact=True).click()
        page.locator(".palette").get_by_role("button", name=label, exact=True).click()


def mark(page, tree):
    page.fill("#draft", tree)
    page.press("#draft", "Enter")


def test_a_tree_is_built_by_mouse_and_keyboard_and_marked(page):
    parse(page, "I saw a dog")
    choose(page, "telescope", "Build")
    build(page, ("I", "Pron"), ("Pron: I", "NP"), ("saw", "V"), ("a", "N"), ("dog", "N"), ("a", "dog", "NP"))
    button(page, "Mark my tree").click()
    expect(page.locator(".outcome")).to_contain_text("not one tree yet")
    build(page, ("V: saw", "NP: a dog", "VP"), ("NP: I", "VP: saw a dog", "S"))
    button(page, "Mark my tree").click()
    expect(page.locator(".outcome")).to_contain_text('"a" is not listed as an N')
    expect(button(page, "N: a (at fault)")).to_be_visible()

    button(page, "N: a (at fault)").click()
    page.keyboard.press("Delete")
    page.keyboard.type("det\n")
    right = "[S [NP [Pron I]] [VP [V saw] [NP [Det a] [N dog]]]]"
    expect(page.locator("#draft")).to_have_value(right)
    button(page, "Mark my tree").click()
    expect(page.locator(".score")).to_contain_text("Found 1 of 1. That is all")

    button(page, "Start again").click()
    expect(page.locator(".board .phrase")).to_have_count(0)
    button(page, "I").focus()
    for key in ["ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "^", "V", "P", "Enter"]:
        page.keyboard.press(key)
    expect(page.locator("#draft")).to_have_value("I [^VP saw a dog]")
    for _ in range(2):
        button(page, "Undo").click()
    expect(page.locator(".board .phrase")).to_have_count(8)
    page.reload()
    expect(page.locator(".score")).to_contain_text("Found 1 of 1")
    expect(page.locator("#draft")).to_have_value(right)


def test_a_sheet_goes_from_teacher_to_student_and_back(page, tmp_path, cli):
    sentences = ["I saw the man with the telescope", "you found a dog", '<u>saw</u>, "I"']
    choose(page, "telescope", "Sheet")
    page.fill("#sheet-title", "<u>Week 3</u>")
    page.fill("#sheet-lines", "\n".join(sentences))
    link = copied(page, "Copy the students’ link")
    expect(page.locator(".sentences .right small")).to_have_text(["2 readings to find", "1 reading to find"])
    expect(page.locator(".sentences .wrong")).to_have_count(1)

    page.goto(link)
    expect(page.locator(".student-sheet h2")).to_have_text("<u>Week 3</u>")
    expect(page.locator(".score")).to_have_text("Found 0 of 2")
    assert page.locator(":is(#tabs, #ask, .tree, u):visible").count() == 0
    low = "[S [^NP I] [VP [V saw] [NP [^NP the man] [^PP with the telescope]]]]"
    high = "[S [^NP I] [VP [^VP saw the man] [^PP with the telescope]]]"
    for tree, outcome in [(low, "right"), (high, "right"), (low, "again")]:
        mark(page, tree)
        expect(page.locator(f".outcome.{outcome}")).to_be_visible()
    expect(page.locator(".questions small").first).to_have_text("2 of 2 ✓")
    page.locator(".questions button").nth(1).click()
    expect(page.locator(".score")).to_have_text("Found 0 of 1")
    mark(page, "[S [^NP you] [V found] [^NP a dog]]")
    expect(page.locator(".outcome")).to_contain_text("No rule allows S -> NP V NP")
    assert "VP" not in page.locator(".outcome").text_content()

    page.fill("#student", 'Zoë "Z", Jr')
    with page.expect_download() as download:
        button(page, "Save answers").click()
    download.value.save_as(file := tmp_path / download.value.suggested_filename)
    rows = list(csv.DictReader(io.StringIO(cli("mark", "telescope", "--input", file, "--format", "csv").out)))
    assert [(row["question"], row["licensed"], row["rank"]) for row in rows] == [
        (sentences[0], "TRUE", "2"),
        (sentences[0], "TRUE", "1"),
        (sentences[1], "FALSE", ""),
        (sentences[2], "FALSE", ""),
    ]
    assert {row["student"] for row in rows} == {'Zoë "Z", Jr'}


def test_triangles_roles_and_a_typed_tree(page):
    page.get_by_role("group", name="Triangles").get_by_role("button", name="PP").click()
    expect(page.locator('.node[data-label="P"]')).to_have_count(0)
    assert "[^PP with the telescope]" in copied(page, "Copy brackets")
    page.get_by_label("Who does what").check()
    expect(page.locator(".roles b")).to_have_text(
        [f'"with the telescope" goes with "{head}"' for head in ("saw", "man")]
    )

    choose(page, "telescope", "Draw")
    expect(page.locator(".arrow")).to_have_count(2)
    page.fill("#typed-tree", "[S [NP owls] [VP hoot]")
    expect(page.locator("#view .trouble")).to_contain_text("never closed")
    page.fill("#typed-tree", "[S [NP_1 <u>owls] [VP hoot t_1]]")
    expect(page.locator(".word")).to_have_text(["<u>owls", "hoot"])
    expect(page.locator(".arrow")).to_have_count(1)
