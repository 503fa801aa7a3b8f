"""What can be done with a report and nothing else: recompute it, restore its plan, compare it with another."""

from wohler.proof.comparing import diff
from wohler.proof.findings import Verification
from wohler.proof.unpacking import Unpacked, unpack
from wohler.proof.verifying import verify
from wohler.report.changes import Change

__all__ = ["Change", "Unpacked", "Verification", "diff", "unpack", "verify"]
