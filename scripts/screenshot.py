"""Take the picture of the workbench that the README shows. Needs the test extra, and Chromium."""

import sys

from workbench_driver import PROJECT, NoBrowser, chromium, running_workbench

PICTURE = PROJECT / "docs" / "images" / "workbench.png"

if __name__ == "__main__":
    try:
        with chromium() as browser, running_workbench("telescope") as address:
            page = browser.new_page(viewport={"width": 1440, "height": 860})
            page.goto(address)
            page.wait_for_selector(".option")
            page.click("#toggle-grammar")
            page.hover(".reading:last-child .node.differs")
            page.screenshot(path=PICTURE)
    except NoBrowser as reason:
        sys.exit(str(reason))
    print(f"Wrote {PICTURE.relative_to(PROJECT)}")
