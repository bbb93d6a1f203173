"""What a report must do in a browser: on a laptop, unfolded, in print, and without JavaScript."""

import re
import time
from pathlib import Path

import numpy as np
import pandas as pd

from support.chromium import Chromium
from support.harness import Harness

LAPTOP = (1280, 720)
# A4 less the page's margins, in CSS pixels.
PRINTED = (703, 1017)
# 9 px are 6.75 pt.
SMALLEST_LABEL_PX = {"screen": 10, "print": 8.5}

OVERFLOW = "Math.max(...[...document.querySelectorAll('html, .scroll')].map(box => box.scrollWidth - box.clientWidth))"
TICK_LABEL = """11 * Math.min(...[...document.querySelectorAll('figure > svg')]
    .map(svg => svg.getScreenCTM().a), 2)"""
DEAD_LINKS = "[...document.links].filter(link => !document.getElementById(link.hash.slice(1))).length"
UNLISTED = "document.querySelectorAll('body > h2').length - document.querySelectorAll('nav li').length"
VISIBLE = "[...document.querySelectorAll('%s')].filter(element => element.checkVisibility()).length"
UNFOLD = "document.querySelectorAll('.fold').forEach(fold => { fold.open = true; })"
ANSWER_BOTTOM = """Math.max(...[...document.querySelectorAll('.stage, .card, .answer .warnings, .truth table')]
    .map(part => part.getBoundingClientRect().bottom))"""
FIRST_FRAME = "JSON.parse(document.getElementById('clip-data').textContent).clip.firstFrame"
OUTLINES = """[...document.querySelectorAll('.overlay g')].map(group => {
    const box = group.querySelector('ellipse').getBoundingClientRect();
    return [+group.dataset.track, box.x + box.width / 2, box.y + box.height / 2];
})"""


def check(harness: Harness, browser: Chromium, name: str, report: Path) -> None:
    harness.expect(f"{name}: megabytes", report.stat().st_size / 1e6, high=10)
    browser.resize(*LAPTOP)
    browser.open(report)
    if browser.value("document.querySelector('#clip') !== null"):
        first_screen(harness, browser, name)
    browser.value(UNFOLD)
    layout(harness, browser, name, "screen")
    harness.expect(f"{name}: figures left out", browser.value("document.querySelectorAll('.left-out').length"), high=0)
    harness.expect(f"{name}: dead links", browser.value(DEAD_LINKS), high=0)
    if browser.value("document.querySelector('nav') !== null"):
        harness.expect(f"{name}: headings not in the contents", browser.value(UNLISTED), 0, 0)
    if browser.value("document.querySelector('#clip') !== null"):
        clip(harness, browser, name, report)
    browser.resize(*PRINTED, media="print")
    layout(harness, browser, name, "print")
    remedies = browser.value("document.querySelectorAll('.warnings p').length")
    harness.expect(f"{name}: remedies in print", browser.value(VISIBLE % ".warnings p"), remedies, remedies)
    for what, faults in (("script errors", browser.errors()), ("requests", browser.requests())):
        harness.expect(f"{name}: {what} {faults or ''}", len(faults), high=0)


def first_screen(harness: Harness, browser: Chromium, name: str) -> None:
    harness.expect(f"{name}: figures on the first screen", browser.value(VISIBLE % ".card"), 6, 6)
    harness.expect(f"{name}: the answer's lower edge in px", browser.value(ANSWER_BOTTOM), high=LAPTOP[1])
    failed = browser.value("document.querySelectorAll('tr.flagged').length")
    harness.expect(f"{name}: failed checks in sight", browser.value(VISIBLE % "tr.flagged"), failed, failed)
    if not failed:
        harness.expect(f"{name}: height in px", browser.value("document.documentElement.scrollHeight"), high=4000)


def layout(harness: Harness, browser: Chromium, name: str, media: str) -> None:
    harness.expect(f"{name}, {media}: overflow in px", browser.value(OVERFLOW), high=0)
    harness.expect(f"{name}, {media}: smallest labels in px", browser.value(TICK_LABEL), SMALLEST_LABEL_PX[media])


def shown_frame(browser: Chromium) -> int:
    return int(re.findall(r"\d+", browser.value("document.querySelector('.when').textContent"))[0])


def clip(harness: Harness, browser: Chromium, name: str, report: Path) -> None:
    pictures = "[...document.querySelectorAll('.stage img')]"
    frames = browser.value(f"{pictures}.length")
    broken = browser.value(f"{pictures}.filter(picture => !picture.naturalWidth).length")
    harness.expect(f"{name}: broken pictures among {frames}", broken, high=0)
    zoom = browser.box(".stage")["width"] / browser.value(f"{pictures}[0].naturalWidth")
    harness.expect(f"{name}: the clip's zoom", zoom, low=1)
    first = browser.value(FIRST_FRAME)
    if frames > 1:
        browser.drag(".scrub", 0.5, 0.01)
        harness.expect(f"{name}: dragged to the start", (shown_frame(browser) - first) / frames, 0, 0.2)
        browser.drag(".scrub", 0.01, 0.5)
        harness.expect(f"{name}: dragged to the middle", (shown_frame(browser) - first + 0.5) / frames, 0.25, 0.75)
        position = browser.value(f"{pictures}.findIndex(picture => picture.checkVisibility())")
        harness.expect(f"{name}: the picture less the frame's number", first + position - shown_frame(browser), 0, 0)
    overlay(harness, browser, name, report)


def overlay(harness: Harness, browser: Chromium, name: str, report: Path) -> None:
    """Every spot of spots.csv that lies in the clip has its ellipse there, where the caption says."""
    stage = browser.box(".stage")
    caption = browser.value("document.querySelector('.about').textContent")
    part = re.search(r"(\d+) x (\d+) px from x = (\d+), y = (\d+)", caption)
    field = browser.value("document.querySelector('.locator').getAttribute('viewBox')").split()[2:]
    width, height, left, top = map(int, part.groups() if part else (*field, 0, 0))
    spots = pd.read_csv(report.with_name("spots.csv")).query(f"frame == {shown_frame(browser)}")
    spots = spots[spots.x_px.between(left, left + width - 1) & spots.y_px.between(top, top + height - 1)]
    drawn = {track: (x - stage["x"], y - stage["y"]) for track, x, y in browser.value(OUTLINES)}
    zoom = stage["width"] / width
    misses = [
        np.hypot(*(np.array(drawn.get(track, (np.inf, np.inf))) / zoom - (x - left + 0.5, y - top + 0.5)))
        for track, x, y in zip(spots.track_id, spots.x_px, spots.y_px)
    ]
    harness.expect(f"{name}: largest miss of {len(misses)} ellipses in px", max(misses, default=0), high=0.1)


def operate(harness: Harness, browser: Chromium, report: Path) -> None:
    """With mouse and keyboard, on a clip of some length that has filaments."""
    browser.resize(*LAPTOP)
    browser.open(report)
    first = browser.value(FIRST_FRAME)
    browser.value("document.querySelector('.stage').focus()")
    browser.press("Home")
    start = browser.screenshot(".stage")
    for how, toggle in (("button", lambda: browser.click(".play")), ("space bar", lambda: browser.press(" "))):
        before = shown_frame(browser)
        toggle()
        deadline = time.monotonic() + 30
        while shown_frame(browser) == before and time.monotonic() < deadline:
            time.sleep(0.05)
        toggle()
        paused = shown_frame(browser)
        time.sleep(0.4)
        harness.expect(f"frames played by the {how}", abs(paused - before), low=1)
        harness.expect(f"frames played after a pause by the {how}", shown_frame(browser) - paused, 0, 0)
        browser.value("document.querySelector('.stage').focus()")
    last = browser.value("document.querySelectorAll('.stage img').length") - 1
    for key, position in (("End", last), ("ArrowRight", last), ("ArrowLeft", last - 1), ("Home", 0), ("ArrowRight", 1)):
        browser.press(key)
        harness.expect(f"position after {key}", shown_frame(browser) - first, position, position)
    harness.expect("the next frame looks different", browser.screenshot(".stage") != start, low=1)
    browser.click(".show-overlay")
    harness.expect("ellipses with the overlay off", len(browser.value(OUTLINES)), high=0)
    browser.press("o")
    harness.expect("ellipses after the key O", len(browser.value(OUTLINES)), low=1)
    browser.click(".show-numbers")
    harness.expect("track numbers", browser.value("document.querySelectorAll('.overlay g text').length"), low=1)
    browser.click("nav li:last-child a")
    heading = browser.value("document.querySelector(':target').getBoundingClientRect().top")
    harness.expect("the last heading's height in the window, after its link", heading, -1, LAPTOP[1])
    harness.expect(f"script errors {browser.errors() or ''}", len(browser.errors()), high=0)
    browser.resize(*LAPTOP, media="")
    harness.expect("printed pages", printed_pages(browser), 2, 5)
    browser.click(".unfold")
    harness.expect("sections left folded by the button", browser.value(VISIBLE % ".fold:not([open])"), high=0)
    harness.expect("printed pages when unfolded", printed_pages(browser), 10, 30)
    browser.open(report, scripts=False)
    harness.expect("dead controls without JavaScript", browser.value(VISIBLE % "button, input"), high=0)
    harness.expect("the first picture without JavaScript", browser.value(VISIBLE % ".picture figure image"), 1, 1)
    browser.click(".fold:has(image) > summary")
    harness.expect("pictures without JavaScript, after a click", browser.value(VISIBLE % "figure image"), low=3)


def printed_pages(browser: Chromium) -> int:
    return len(re.findall(rb"/Type /Page\b", browser.pdf()))
