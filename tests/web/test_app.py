import json
from xml.etree import ElementTree

import pytest

from pcyk.api.workbench.question import Source
from pcyk.api.workbench.replies import reply_to
from pcyk.bundled import bundled_files
from pcyk.cli.serve import LIMITS
from pcyk.limits import Limits
from pcyk.web.app import ServerSettings, create_app, is_our_name

OWLS = """S -> NP VP
VP -> V NP [.6] | VP PP [.4]
NP -> NP PP [.3] | owls [.7]
PP -> P NP
V -> see
P -> near
"""
AMBIGUOUS = "owls see owls near owls"


class InThisProcess:
    def ask(self, question, *_):
        return reply_to(question, Limits(**LIMITS))


@pytest.fixture
def client():
    return create_app(ServerSettings(Source(OWLS, "owls.txt"), Limits(**LIMITS)), InThisProcess()).test_client()


@pytest.fixture
def ask(client):
    def post(view, sentence=AMBIGUOUS, text=OWLS, grammar=(), **more):
        return client.post(
            f"/api/{view}", json={"grammar": {"text": text, **dict(grammar)}, "sentence": sentence, **more}
        )

    return post


def bundled(name):
    return bundled_files("grammars")[name].read_text(encoding="utf-8")


def test_the_page_may_load_only_its_own_files(client):
    with client.get("/") as page:
        policy = page.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy and "http" not in policy


def test_the_start_has_the_opening_grammar_and_the_bundled_ones(client):
    start = client.get("/api/start").json
    assert start["opening"]["text"] == OWLS
    assert [each["name"] for each in start["bundled"]] == list(bundled_files("grammars"))


def test_readings_have_their_shares(ask):
    view = ask("readings").json["view"]
    assert [reading["share"] for reading in view["readings"]] == pytest.approx([4 / 7, 3 / 7])
    assert (view["headline"], view["has_more"]) == ("2 readings", False)


def test_an_option_keeps_its_readings_with_their_ranks(ask):
    (choice,) = ask("choices").json["view"]["choices"]
    (key,) = [option["key"] for option in choice["options"] if option["text"] == 'the NP "owls"']
    view = ask("readings", picks=[key, "an option that is gone"]).json["view"]
    assert [reading["heading"] for reading in view["readings"]] == ["Reading 2"]
    assert [pick["key"] for pick in view["picks"]] == [key]
    assert view["kept"] == "That keeps 1 reading, with 43% of the probability."
    picture = ask("readings", picks=[key], format="svg").text
    assert "Reading 2" in picture and "Reading 1" not in picture


def test_typed_brackets_choose_a_reading(ask):
    (reading,) = ask("readings", "owls see [owls near owls]").json["view"]["readings"]
    assert reading["share"] == pytest.approx(3 / 7)
    assert "never closed" in ask("readings", "owls [see owls").json["error"]["cause"]


def test_no_parse_marks_the_word_at_fault(ask):
    failure = ask("readings", "owls see owsl").json["view"]["no_parse"]
    assert 'did you mean "owls"' in failure["lines"][0]
    assert [word["text"] for piece in failure["pieces"] for word in piece["words"] if word["is_culprit"]] == ["owsl"]


def test_mistakes_and_warnings_come_with_their_lines(ask):
    assert [each["line"] for each in ask("readings", text="S -> A\nA -> a [3] | b [1]").json["mistakes"]][:1] == [2]
    assert [each["line"] for each in ask("readings", text="S -> A\n\nA -> a [.2]").json["warnings"]] == [3]


def test_start_and_normalize_are_obeyed(ask):
    answer = ask("readings", "a", "S -> A A\nA -> a [3] | b [1]", {"start": "A", "normalize": True}).json
    assert answer["view"]["readings"][0]["probability"] == "probability 0.75"


def test_the_extension_chooses_the_notation_and_no_file_is_read(ask, tmp_path):
    path = tmp_path / "mine.cfg"
    path.write_text("S -> 'hoot'")
    assert "readings" in ask("readings", "hoot", "S -> hoot", {"origin": "mine.txt"}).json["view"]
    assert "no_parse" in ask("readings", "hoot", "S -> hoot | 'x'", {"origin": str(path)}).json["view"]
    assert ask("readings", "hoot", str(path), {"origin": str(path)}).json["mistakes"]


@pytest.mark.parametrize(
    ("view", "sentence", "text"),
    [
        ("readings", "a", "S -> a [3] | b [1]"),
        ("readings", "a", "S -> a [.5]"),
        ("readings", "a", "S -> S [1] | a [1]"),
        ("readings", "owls hoot", "N -> owls\nS' -> N V\nV -> hoot"),
        ("readings", "a", "S -> S a"),
        ("readings", "a", ""),
        ("surprisal", "a", "S -> S S [1] | a [1]"),
        ("check", "a", "S -> a\nT -> b"),
    ],
)
def test_advice_is_about_the_page_not_the_command_line(ask, view, sentence, text):
    answer = ask(view, sentence, text).json
    assert " --" not in json.dumps(answer) and "`pcyk" not in json.dumps(answer)
    assert any(
        control in json.dumps(answer) for control in ("Normalize", "as the start symbol", "Check tab", "copy from")
    )


def test_a_limit_says_who_can_raise_it(ask):
    values = "\n".join(f"A[f=v{number}] -> a" for number in range(90))
    (mistake,) = ask("readings", "a", f"S[x=?x, y=?y, z=?z] -> A[f=?x] A[f=?y] A[f=?z]\n{values}").json["mistakes"]
    assert "pcyk serve --limit rules=" in mistake["remedy"]


def test_the_table_is_the_textbooks(ask):
    cells = ask("table", "baaba", bundled("hopcroft")).json["view"]["cells"]
    found = ["".join(sorted(entry["label"] for entry in cell["entries"])) for cell in cells]
    assert found == ["B", "AC", "AC", "B", "AC", "AS", "B", "CS", "AS", "", "B", "B", "", "ACS", "ACS"]


def test_practice_says_what_is_right_wrong_and_missing(ask):
    def judge(answer, cell=(0, 2)):
        return ask("practice", "baaba", bundled("hopcroft"), cell=cell, answer=answer).json

    verdict = judge("S, C")["view"]
    assert (verdict["right"], len(verdict["wrong"]), len(verdict["missing"])) == (["S"], 1, 1)
    assert judge("A,S")["view"]["correct"] and judge("", (0, 3))["view"]["correct"]
    assert "no cell" in judge("S", (3, 99))["error"]["cause"]


# The normal form of the English word lists takes many seconds to reach the limit on rules.
@pytest.mark.parametrize("name", sorted(set(bundled_files("grammars")) - {"english", "headlines", "xbar"}))
def test_every_view_answers_for_a_bundled_grammars_first_example(ask, name):
    for view in ("readings", "choices", "table", "surprisal", "normal-form", "check"):
        answer = ask(view, None, bundled(name)).json
        assert answer["sentence"] == answer["examples"][0]
        assert not answer["view"].get("no_parse")


def test_downloads(ask):
    for view in ("readings", "table", "surprisal"):
        assert ElementTree.fromstring(ask(view, format="svg").data).tag.endswith("svg")
    assert ask("readings", format="png").data.startswith(b"\x89PNG")
    assert rb"\begin{document}" in ask("table", format="tex").data
    normal = ask("normal-form", format="yaml").text
    assert ask("readings", text=normal).json["view"]["headline"] == "2 readings"
    assert ask("check", format="png").status_code == 400


def test_a_file_is_decoded_from_its_bytes(client):
    def decode(data):
        return client.post("/api/decode?name=g.txt", data=data, content_type="application/octet-stream")

    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        assert decode("S -> rompió\r\n".encode(encoding)).json == {"text": "S -> rompió\n"}
    assert "PDF" in decode(b"%PDF-1.7").json["error"]["cause"]


def test_sizes_are_limited_with_a_message(ask):
    response = ask("readings", text="#" * 2**21)
    assert response.status_code == 413 and "1 MB" in response.json["error"]["cause"]
    assert "4,000 characters" in ask("readings", "owls " * 900).json["error"]["cause"]
    assert "at most 100" in ask("readings", "owls " * 101).json["error"]["cause"]
    assert "at most 30" in ask("table", "owls " * 31).json["error"]["cause"]


@pytest.mark.parametrize(
    "body",
    [
        "",
        "{",
        "[]",
        "[" * 100_000,
        '{"grammar": "english"}',
        '{"grammar": {"text": 1}}',
        '{"sentence": []}',
        '{"k": 0}',
        '{"k": 61}',
        '{"k": true}',
        '{"picks": [[]]}',
        '{"cell": [1]}',
        '{"cell": [0, "1"]}',
    ],
    ids=lambda body: body[:30],
)
def test_a_malformed_request_is_refused(client, body):
    response = client.post("/api/readings", data=body, content_type="application/json")
    assert response.status_code == 400 and response.json["error"]["cause"]


def test_there_is_nothing_beyond_the_views_and_the_static_files(client, ask):
    assert ask("train").status_code == client.get("/static/../app.py").status_code == 404


def test_other_sites_are_refused(client):
    question = {"grammar": {"text": OWLS}}
    assert client.get("/api/start", headers={"Host": "example.test"}).status_code == 403
    for origin, status in [
        ("http://example.test", 403),
        ("http://localhost:1", 403),
        ("null", 403),
        ("http://localhost", 200),
    ]:
        assert client.post("/api/readings", json=question, headers={"Origin": origin}).status_code == status
    assert client.post("/api/readings", data=json.dumps(question), content_type="text/plain").status_code == 415


@pytest.mark.parametrize(
    ("header", "alone", "in_class"),
    [
        ("localhost:8765", True, True),
        ("127.0.0.1:8765", True, True),
        ("[::1]:8765", True, True),
        ("192.0.2.7:8765", False, True),
        ("Lectern.local:8765", False, True),
        ("example.test:8765", False, False),
        ("localhost.example.test", False, False),
        ("127.0.0.1.example.test", False, False),
        ("[", False, False),
        ("", False, False),
    ],
)
def test_the_names_that_the_workbench_answers_to(header, alone, in_class, monkeypatch):
    monkeypatch.setattr("socket.gethostname", lambda: "lectern")
    assert (is_our_name(header, "127.0.0.1"), is_our_name(header, "0.0.0.0")) == (alone, in_class)


def test_nothing_is_an_answer_and_the_practice_sheet_is_blank(ask):
    def is_correct(answer, cell):
        return ask("practice", cell=cell, answer=answer).json["view"]["correct"]

    assert is_correct("nothing", (0, 2)) and is_correct(" None.", (0, 2)) and not is_correct("nothing", (0, 1))
    assert "VP" in ask("table", format="svg").text and "VP" not in ask("table", format="svg", blank=True).text


def test_an_edited_file_takes_the_place_of_the_included_one(ask, client):
    def with_edit(old, new):
        files = {"telescope.yaml": client.get("/api/files").json["telescope.yaml"].replace(old, new)}
        return ask("choices", "I saw the owl with a dog", "include: [telescope]", {"files": files}).json

    answer = with_edit("park]", "park, owl]")
    assert answer["files"] == ["telescope.yaml"]
    (rule,) = answer["view"]["comparison"]["sides"][0]["rules"]
    assert "VP PP" in bundled("telescope").splitlines()[rule["file_line"] - 1] and rule["line"] == 0
    (mistake,) = with_edit("VP PP [0.4]", "VP PP [4]")["mistakes"]
    assert (mistake["file"], mistake["file_line"]) == ("telescope.yaml", rule["file_line"])
    assert ask("readings", grammar={"files": {"telescope.yaml": 1}}).status_code == 400


def test_a_large_grammars_normal_form_is_that_of_the_sentence(ask):
    view = ask("normal-form", "she smiled", bundled("english"), plain=True).json["view"]
    rules = {text for text, _ in view["steps"][0]["lists"][0]["rules"]}
    assert view["is_finished"] and rules == {"S -> NP VP", "NP -> Pro", "VP -> V", "Pro -> 'she'", "V -> 'smiled'"}


def test_a_list_of_sentences_is_marked(ask):
    view = ask("test", corpus=f"owls see owls\n\n* owls see\n3 : {AMBIGUOUS}").json["view"]
    assert view["headline"] == "Passed 2 of 3 sentences (66%)"
    assert [(each["line"], each["found"]) for each in view["results"] if not each["passed"]] == [
        (4, "Expected 3 trees, but found 2.")
    ]
    assert ask("test", corpus=" ").json["view"]["results"] == []
    assert "at most 300" in ask("test", corpus="owls\n" * 301).json["error"]["cause"]


def test_sentences_are_made_up(ask):
    assert set(ask("generate", max_length=4).json["view"]["sentences"]) == {"owls see owls"}
    assert "“Most words” of at least 3" in ask("generate", max_length=2).json["error"]["remedy"]


def test_the_readings_say_whether_they_mean_the_same(ask):
    assert (
        "mean the same" in ask("readings", "Kim and Sandy and Lee sleep", bundled("meanings")).json["view"]["meanings"]
    )
    assert ask("readings").json["view"]["meanings"] == ""


@pytest.mark.parametrize(
    ("tree", "cause"),
    [("[S [NP owls] see", "never closed"), ("owls [V see", "1 bracket too few"), ("owls] [V see", "before its")],
)
def test_a_draft_that_cannot_be_read_says_why(ask, tree, cause):
    assert cause in ask("mark", tree=tree).json["view"]["problem"]["cause"]


def test_a_round_bracket_that_is_a_word_opens_no_tree(ask):
    view = ask("draft", "(1)", "E -> '(' E ')' | '1'", tree="( [E 1] )").json["view"]
    assert [piece["text"] for piece in view["pieces"]] == ["(", "E", ")"]


def test_found_trees_are_marked_again_after_an_edit(ask):
    high = "[S [NP owls] [VP [^VP see owls] [^PP near owls]]]"
    assert len(ask("draft", found=[high, high]).json["view"]["found"]) == 1
    assert ask("draft", text=OWLS.replace("[.6] | VP PP [.4]", ""), found=[high]).json["view"]["found"] == []


def test_a_tree_is_drawn_whatever_the_grammar(ask):
    assert ask("draw", text="S ->-> [", tree="(S owls hoot)").json["view"]["figure"]["brackets"] == "[S owls hoot]"
    assert "owls" in ask("draw", text="", tree="(S owls hoot)", format="tex").text
