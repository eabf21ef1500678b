"""Fails if a test was skipped. Only where there is no ../shared may one lack its outside data."""
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
EXCUSE = "outside data"

excusable = not (ROOT.parent / "shared").is_dir()
reports = sorted(ROOT.glob("*/target/surefire-reports/TEST-*.xml"))
faults = [] if reports else ["no test has left a report"]
for report in reports:
    for case in ElementTree.parse(report).iter("testcase"):
        for skip in case.iter("skipped"):
            reason = (skip.get("message") or skip.text or "").strip().partition("\n")[0]
            if not (excusable and EXCUSE in reason):
                faults.append(f"{case.get('classname')}.{case.get('name')} was skipped: {reason}")
if faults:
    sys.exit("\n".join(faults))
