#!/usr/bin/python3
"""Takes a seat, does the actions given, and prints what changes at the post.

    protoc -I proto --python_out=generated proto/seinhuis/v1/*.proto
    PYTHONPATH=generated client/example/seat.py 127.0.0.1:7440 CODE ACTION...
"""

import sys
import uuid

import grpc
from seinhuis.v1 import seat_pb2, view_pb2

SERVICE = "/seinhuis.v1.SeatService/"


def main(server, code, *actions):
    channel = grpc.insecure_channel(server)
    secret = [("authorization", f"Bearer {code}")]

    def call(kind, method, request, response_type):
        stub = kind(SERVICE + method, type(request).SerializeToString, response_type.FromString)
        return stub(request, metadata=secret)

    # The seat is ours for as long as this stream is open.
    updates = call(channel.unary_stream, "Join", seat_pb2.JoinRequest(name="Python"), view_pb2.Update)
    joined = next(updates).joined
    print(f"{joined.post} shows {len(next(updates).snapshot.view.states)} states")

    for text in actions:
        command = seat_pb2.ActRequest(
            connection=joined.connection, command_id=str(uuid.uuid4()), text=text
        )
        answer = call(channel.unary_unary, "Act", command, seat_pb2.ActResponse)
        print(f"refused: {answer.refusal.text.en}" if answer.HasField("refusal") else "ok")

    leave = seat_pb2.LeaveRequest(connection=joined.connection)
    call(channel.unary_unary, "Leave", leave, seat_pb2.LeaveResponse)
    for update in updates:
        for change in update.change.states:
            print(f"{change.element} is now {change.state}")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    try:
        main(*sys.argv[1:])
    except grpc.RpcError as error:
        sys.exit(f"error: {error.details()}")
