"""The workbench in Chromium, against a real server."""

import os
import re

import pytest
from playwright.sync_api import expect

from scripts.workbench_driver import NoBrowser, chromium, running_workbench

PATIENCE = 30_000  # milliseconds, for a busy machine
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    try:
        with chromium() as found:
            yield found
    except NoBrowser as reason:
        (pytest.fail if os.environ.get("PCYK_REQUIRE_BROWSER") == "1" else pytest.skip)(str(reason))


@pytest.fixture(scope="module")
def address(browser):
    with running_workbench() as found:
        yield found


@pytest.fixture
def page(browser, address):
    """A first visit. Any script error, breach of the content policy or request to another place fails the test."""
    faults = []
    with browser.new_context(
        viewport={"width": 1280, "height": 800}, permissions=["clipboard-read", "clipboard-write"]
    ) as context:
        context.set_default_timeout(PATIENCE)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda request: address in request.url or faults.append(request.url))
        page.goto(address)
        expect(page.locator("#view h2")).to_have_text("2 readings")
        yield page
    assert faults == []


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def settle(page):
    expect(page.locator("#view")).to_have_attribute("aria-busy", "false")


def choose(page, grammar, tab=None):
    page.click(f'#shelf [data-key="{grammar}"]')
    if tab:
        page.get_by_role("tab", name=tab).click()
    settle(page)


def parse(page, sentence):
    page.fill("#sentence", sentence)
    page.press("#sentence", "Enter")


def edit(page, old, new):
    text = page.input_value("#text")
    assert old in text
    page.fill("#text", text.replace(old, new))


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

    button(page, "I saw her duck").click()
    expect(first.locator(".word")).to_have_text(["I", "saw", "her", "duck"])
    parse(page, "the dogs barks")
    expect(page.locator(".no-parse mark")).to_have_text("barks")
    page.locator(".no-parse .link").first.click()
    assert "->" in page.evaluate("getSelection().toString()")
    # The numbers stand beside their lines only if the unseen copy wraps just as the text does.
    spare = "(area) => { area.style.height = 0; return area.scrollHeight - sheet.offsetHeight - sheet.offsetTop }"
    assert page.locator("#text").evaluate(spare) == 0


def test_a_weight_reranks_and_the_edit_survives_a_reload(page):
    choose(page, "telescope")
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
    choose(page, "telescope")
    edit(page, "V NP [0.6] | VP PP [0.4]", "V NP [3] | VP PP [1]")
    expect(page.locator("#sheet .mistake")).to_contain_text("V NP [3]")
    expect(page.locator("#trouble")).to_contain_text("above 1")
    page.check("#normalize")
    expect(page.locator(".share")).to_have_text(["50%", "50%"])
    expect(page.locator("#trouble")).to_be_empty()
    edit(page, "PP: P NP", "PP: P Np")
    expect(page.locator("#sheet .warning")).to_contain_text("P Np")


def test_options_combine_and_chips_undo_them(page):
    choose(page, "telescope")
    parse(page, "I saw the man on the hill with the telescope")
    expect(page.locator(".reading")).to_have_count(4)
    button(page, "More readings").click()
    expect(page.locator(".reading")).to_have_count(5)
    page.locator(".option", has_text='the NP "the hill"').click()
    expect(page.locator(".reading")).to_have_count(2)
    page.locator(".option", has_text='the NP "the man"').click()
    expect(page.locator(".reading")).to_have_count(1)
    page.locator(".chip").first.click()
    expect(page.locator(".reading")).to_have_count(3)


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
    parse(page, "I saw her duck")
    expect(page).to_have_title("held back")
    parse(page, "she smiled")
    words = page.locator(".reading:first-child .word")
    expect(words).to_have_text(["she", "smiled"])
    page.evaluate("() => { release(); return new Promise((resolve) => setTimeout(resolve, 50)) }")
    assert words.all_text_contents() == ["she", "smiled"]


def test_markup_stays_text_in_every_view(page):
    word = "<img/src=x/onerror=alert(1)>"
    choose(page, "telescope")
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


def test_files_open_and_save_and_pictures_download(page):
    text = "S -> 'rompió' | N\nN -> 'rompió'\n"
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
    choose(page, "telescope")
    edit(page, "park]", "park, owl]")
    parse(page, "I saw the owl")
    button(page, "Copy link").click()
    expect(page.locator("#toast")).to_contain_text("copied")
    link = page.evaluate("navigator.clipboard.readText()")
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
    for heading in ["CYK table", "How unexpected", "Chomsky normal form", "faults", "reading"]:
        page.keyboard.press("ArrowRight")
        expect(page.locator("#view h2")).to_contain_text(heading)
        assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_a_server_that_has_gone_is_reported(page):
    page.route("**/api/readings", lambda route: route.abort())
    parse(page, "she smiled")
    expect(page.locator("#trouble")).to_contain_text("does not answer")
    page.unroute("**/api/readings")
    button(page, "Try again").click()
    expect(page.locator(".word")).to_have_text(["she", "smiled"])


def test_each_reading_shows_its_formulas(page):
    choose(page, "meanings")
    expect(page.locator(".reading > .formulas dd")).to_have_count(2)
    expect(page.locator(".reading > .formulas dd").first).to_have_text("∀x.(student(x) → ∃y.(book(y) ∧ read(x,y)))")
    page.get_by_text("The formula at every node").click()
    expect(page.get_by_text("λQ.∃x.(book(x) ∧ Q(x))")).to_be_visible()
