#!/usr/bin/env python3
"""Times the live map from a drag to the new route on the screen, in headless Chromium.

    drag.py [SCENARIO] [DRAGS]

The first sensor is dragged round a circle, a step at a time. A step is timed in the page, from the
pointer's event to the frame after its route is drawn. The warm solve is the median of the same
scenario planned again and again in one shell, without the bound, as a drag is. Exits 1 if the
median step takes over 5 times the warm solve plus 50 ms. Needs chromedriver on the PATH.
"""
import json
import math
import os
import re
import statistics
import subprocess
import sys
import urllib.request
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TRANSIT = os.environ.get("TRANSIT", ROOT / "bin/transit")
SOLVES_IN_LIMIT = 5
SPARE_MS = 50
WARMING_SOLVES = 100
TIMED_SOLVES = 40
WARMING_DRAGS = 100
RADIUS_PIXELS = 40

WATCH = """
window.steps = [];
addEventListener('pointermove', (event) => (window.movedAt = event.timeStamp), true);
document.addEventListener('updated', ({ detail }) => {
  const began = window.movedAt;
  if (detail.phase === 'preview') requestAnimationFrame(() => setTimeout(() => steps.push(performance.now() - began)));
});
const frame = map.canvas.getBoundingClientRect();
const [x, y] = map.viewport.toScreen(...scene.sensors[0]);
return [frame.left + x, frame.top + y];
"""


class Chromium:
    """The few WebDriver commands that this needs."""

    def __init__(self, port):
        self.address = f"http://127.0.0.1:{port}/session"
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        options = ["--headless", "--window-size=1400,1000", "--disable-background-networking"]
        if hasattr(os, "getuid") and os.getuid() == 0:
            options.append("--no-sandbox")
        wanted = {"goog:chromeOptions": {"args": options}, "timeouts": {"script": 120_000}}
        self.address += "/" + self.call("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]

    def call(self, path, body=None, method=None):
        data = None if body is None else json.dumps(body).encode()
        with self.opener.open(urllib.request.Request(self.address + path, data, method=method)) as reply:
            return json.load(reply)["value"]

    def run(self, script):
        return self.call("/execute/sync", {"script": script, "args": []})

    def wait(self, condition):
        script = f"const check = () => ({condition} ? arguments[0]() : setTimeout(check, 20)); check();"
        self.call("/execute/async", {"script": script, "args": []})

    def mouse(self, *actions):
        self.call("/actions", {"actions": [{"type": "pointer", "id": "mouse", "actions": actions}]})


def move(x, y):
    return {"type": "pointerMove", "x": round(x), "y": round(y), "duration": 0}


@contextmanager
def started(command, pattern):
    """Runs a process, and gives what a pattern finds in the first line that it fits."""
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    try:
        found = next(filter(None, (re.search(pattern, line) for line in process.stdout)), None)
        if not found:
            sys.exit(f"failed: {' '.join(map(str, command))}")
        yield found[1]
    finally:
        process.terminate()
        process.wait()


@contextmanager
def chromium():
    with started(["chromedriver", "--port=0"], r"successfully on port (\d+)") as port:
        browser = Chromium(port)
        try:
            yield browser
        finally:
            browser.call("", method="DELETE")


def warm_solve_ms(scenario):
    script = f"p = plan '{scenario}' --no-bound; echo seconds ($p seconds)\n" * (WARMING_SOLVES + TIMED_SOLVES)
    printed = subprocess.run([TRANSIT, "shell"], input=script, text=True, capture_output=True, check=True).stdout
    return 1000 * statistics.median(map(float, re.findall(r"(?m)^seconds (\S+)", printed)[WARMING_SOLVES:]))


def drag_ms(scenario, drags):
    with started([TRANSIT, "view", scenario, "--no-browser"], r"(http://\S+)") as address, chromium() as browser:
        browser.call("/url", {"url": address})
        browser.wait("document.body.dataset.phase === 'done'")
        x, y = browser.run(WATCH)
        browser.mouse(move(x, y), {"type": "pointerDown", "button": 0})
        for step in range(WARMING_DRAGS + drags):
            browser.mouse(move(x + RADIUS_PIXELS * math.cos(step / 3), y + RADIUS_PIXELS * math.sin(step / 3)))
            browser.wait(f"steps.length > {step}")
        return statistics.median(browser.run("return steps")[WARMING_DRAGS:])


def main(scenario=ROOT / "examples/four-sensors.json", drags=60):
    solve = warm_solve_ms(scenario)
    drag = drag_ms(scenario, int(drags))
    limit = SOLVES_IN_LIMIT * solve + SPARE_MS
    print(f"warm solve     median {solve:.0f} ms")
    print(f"drag to route  median {drag:.0f} ms, limit {limit:.0f} ms")
    return 0 if drag < limit else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
