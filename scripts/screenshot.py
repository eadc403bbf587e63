"""Take the pictures of the workbench that the README and the docs show. Needs the test extra, and Chromium."""

import sys

from workbench_driver import PROJECT, NoBrowser, chromium, running_workbench

IMAGES = PROJECT / "docs" / "images"
SHEET = "I saw the man with the telescope\nyou found a dog in the park\nI saw the man on the hill with the dog"
RIGHT = "[S [^NP I] [VP [^VP saw the man] [^PP with the telescope]]]"
WRONG = "[S [NP [Pron I]] [V saw] [NP [NP [Det the] [N man]] [PP [P with] [NP [Det the] [N telescope]]]]]"

if __name__ == "__main__":
    try:
        with chromium() as browser, running_workbench("telescope") as address:
            page = browser.new_page(viewport={"width": 1440, "height": 860})
            page.goto(address)
            page.wait_for_selector(".option")
            page.click("#toggle-grammar")
            page.hover(".reading:last-child .node.differs")
            page.screenshot(path=IMAGES / "workbench.png")

            page.click("#toggle-grammar")
            page.click("#tab-sheet")
            page.fill("#sheet-title", "Week 3: attachment")
            page.fill("#sheet-lines", SHEET)
            page.click("text=Try it as a student")
            page.fill("#student", "Ana")
            for tree, outcome in [(RIGHT, "right"), (WRONG, "wrong")]:
                page.fill("#draft", tree)
                page.press("#draft", "Enter")
                page.wait_for_selector(f".outcome.{outcome}")
            page.mouse.move(0, 0)
            page.set_viewport_size({"width": 1200, "height": 648})
            page.screenshot(path=IMAGES / "building.png")
    except NoBrowser as reason:
        sys.exit(str(reason))
    print(f"Wrote workbench.png and building.png in {IMAGES.relative_to(PROJECT)}")
