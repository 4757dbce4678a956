"""A preview running in this process, and a client for it."""

import json
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from threading import Event, Thread
from urllib.parse import urlsplit

from drawgen.preview.follower import Follower
from drawgen.preview.server import serving
from drawgen.preview.snapshot import Board

# Reached only by a test that is failing.
GIVE_UP_S = 20


class Client:
    def __init__(self, address):
        self.address = address
        self.port = urlsplit(address).port

    def get(self, path, **headers):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=GIVE_UP_S)) as connection:
            connection.request("GET", path, headers=headers)
            response = connection.getresponse()
            response.body = response.read()
            return response

    def json(self, path):
        return json.loads(self.get(path).body)

    def until(self, wanted):
        """The first state from now on that is as wanted; one save may be seen as more than one."""
        state = self.json("/state?after=0")
        while not wanted(state):
            state = self.json(f"/state?after={state['version']}")
        return state

    def titled(self, designation):
        return self.until(lambda state: state["title"].startswith(f"{designation}.") and not state["stale"])


@contextmanager
def running(path):
    board, stop = Board(path), Event()

    def follow():
        for snapshot in Follower(path, stop).snapshots():
            board.post(snapshot)

    thread = Thread(target=follow, daemon=True)
    thread.start()
    try:
        with serving(board, 0) as address:
            client = Client(address)
            client.until(lambda state: state["version"])
            yield client
    finally:
        stop.set()
        thread.join()
