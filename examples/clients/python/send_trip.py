"""Sends one observed trip to Toroa, and prints the risk that results."""

import argparse
import csv
import os
import sys
import time
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

import grpc
from google.protobuf import json_format
from google.protobuf.message import Message

from toroa.common.v1.common_pb2 import Effect, Findings
from toroa.ingest.v1 import ingest_pb2 as ingest
from toroa.ingest.v1.ingest_pb2_grpc import IngestServiceStub
from toroa.projection.v1 import projection_pb2 as projection
from toroa.projection.v1.projection_pb2_grpc import ProjectionServiceStub

M = TypeVar("M", bound=Message)

PASSING = {
    grpc.StatusCode.UNAVAILABLE,
    grpc.StatusCode.ABORTED,
    grpc.StatusCode.DEADLINE_EXCEEDED,
}
PAUSES = [1, 1, 2, 2, 4, 4, 8, 8, 15, 15, 30, 30]  # seconds
SUBMIT_SECONDS = 300
WATCH_SECONDS = 60  # It is then made anew, in case the connection died in silence.


def connect(server: str) -> grpc.Channel:
    """Each attempt takes a new channel, since one that has failed is slow to mend."""
    authority = os.environ.get("TOROA_CA")
    tls = grpc.ssl_channel_credentials(
        Path(authority).read_bytes() if authority else None
    )
    token = grpc.access_token_call_credentials(os.environ["TOROA_TOKEN"])
    return grpc.secure_channel(server, grpc.composite_channel_credentials(tls, token))


def read(table: Path, kind: type[M]) -> list[M]:
    """Columns are named as the record's fields. A blank is missing, never zero."""
    records = []
    with table.open(newline="", encoding="utf-8-sig") as text:
        for row in csv.DictReader(text):
            given = {name: cell for name, cell in row.items() if cell != ""}
            try:
                records.append(json_format.ParseDict(given, kind()))
            except json_format.ParseError as error:
                sys.exit(f"error: {table}, row {len(records) + 1}: {error}")
    return records


def read_trip(folder: Path, version: int) -> list[ingest.SubmitRequest]:
    """The trip is one batch. Send it with a higher version to correct it."""
    name = ingest.BatchName(name=folder.resolve().name, version=version)
    parts = [ingest.SubmitRequest(batch=name)]
    for effort in read(folder / "effort.csv", ingest.EffortRecord):
        records = ingest.Records(effort_observed=[effort])
        parts.append(ingest.SubmitRequest(records=records))
    for capture in read(folder / "captures.csv", ingest.CaptureRecord):
        parts.append(ingest.SubmitRequest(records=ingest.Records(captures=[capture])))
    return parts


def pause_or_raise(error: grpc.RpcError, pauses: Iterator[int]) -> None:
    seconds = next(pauses, None)
    if error.code() not in PASSING or seconds is None:
        raise error
    print(f"{error.code().name}: trying again in {seconds} s", file=sys.stderr)
    time.sleep(seconds)


def submit(
    server: str, header: ingest.SubmitHeader, trip: list[ingest.SubmitRequest]
) -> ingest.SubmitResponse:
    parts = [ingest.SubmitRequest(header=header), *trip]
    pauses = iter(PAUSES)
    while True:
        try:
            with connect(server) as channel:
                answer: ingest.SubmitResponse = IngestServiceStub(channel).Submit(
                    iter(parts), timeout=SUBMIT_SECONDS
                )
            return answer
        except grpc.RpcError as error:
            pause_or_raise(error, pauses)


def watch(
    server: str, project: str, after: int
) -> Iterator[projection.RevisionOutcome]:
    """Yields each later outcome once, however often the connection breaks."""
    pauses = iter(PAUSES)
    while True:
        request = projection.WatchResultsRequest(project=project, after_revision=after)
        try:
            with connect(server) as channel:
                stub = ProjectionServiceStub(channel)
                for update in stub.WatchResults(request, timeout=WATCH_SECONDS):
                    pauses = iter(PAUSES)
                    if update.HasField("outcome"):  # The rest keep the connection open.
                        after = update.outcome.revision
                        yield update.outcome
        except grpc.RpcError as error:
            if error.code() != grpc.StatusCode.DEADLINE_EXCEEDED:
                pause_or_raise(error, pauses)


def show_findings(label: str, findings: Findings) -> None:
    for finding in findings.findings:
        row = f"row {finding.row}" if finding.row else ""
        place = ", ".join(filter(None, [finding.file, row, finding.column]))
        words = f"{place or 'project'}: {finding.cause} {finding.mend}"
        print(f"{label}: {words}", file=sys.stderr)
    if unlisted := findings.errors_not_listed + findings.warnings_not_listed:
        print(f"{label}: and {unlisted} more", file=sys.stderr)


def show(outcome: projection.RevisionOutcome) -> int:
    """Returns the exit status that the toroa command would."""
    if outcome.HasField("failure"):
        print(f"revision {outcome.revision} has no result: {outcome.failure.cause}")
        show_findings("cause", outcome.failure.findings)
        return 0 if outcome.failure.incomplete else 1
    for risk in outcome.result.species:
        deaths = risk.deaths
        print(
            f"revision {outcome.revision}: {risk.code} {deaths.median:.1f}"
            f" ({deaths.lower:.1f} to {deaths.upper:.1f}) deaths a year"
        )
    for problem in outcome.result.convergence_problems:
        print(f"warning: not converged: {problem}", file=sys.stderr)
    return 3 if outcome.result.convergence_problems else 0


def send(server: str, project: str, trip: Path, version: int, follow: bool) -> int:
    parts = read_trip(trip, version)
    header = ingest.SubmitHeader(project=project, dry_run=True)
    trial = submit(server, header, parts)
    if trial.HasField("errors"):
        show_findings("error", trial.errors)
        return 2

    # Every attempt has the same key, so the trip counts once if an answer is lost.
    header = ingest.SubmitHeader(project=project, idempotency_key=str(uuid.uuid4()))
    answer = submit(server, header, parts)
    show_findings("warning", answer.warnings)
    for change in answer.changes:
        print(f"{change.name}: {Effect.Name(change.effect)}")

    for outcome in watch(server, project, answer.revision - 1):
        status = show(outcome)
        sys.stdout.flush()
        if not follow:
            break
    return status


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("server", help="HOST:PORT")
    parser.add_argument("project")
    parser.add_argument("trip", type=Path, help="holds effort.csv and captures.csv")
    parser.add_argument("version", type=int)
    parser.add_argument("--follow", action="store_true", help="show later results too")
    arguments = parser.parse_args()
    if "TOROA_TOKEN" not in os.environ:
        parser.error("set TOROA_TOKEN to your agency's token")
    try:
        return send(**vars(arguments))
    except grpc.RpcError as error:
        sys.exit(f"error: {error.code().name}: {error.details()}")
    except OSError as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    sys.exit(main())
