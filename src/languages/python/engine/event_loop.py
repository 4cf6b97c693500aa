"""Gives asyncio its own event loop back.

Pyodide's loop hands callbacks to JavaScript, where they outlive the run. This one blocks, as
CPython's does, and has no sockets to watch.
"""

import asyncio
import time


class Sleeper:
    def select(self, timeout):
        if timeout is None:
            raise RuntimeError("every task waits, and nothing here can wake one")
        end = time.monotonic() + timeout
        while time.monotonic() < end:
            pass
        return []


class Loop(asyncio.BaseEventLoop):
    _selector = Sleeper()

    def _process_events(self, events):
        pass

    def _write_to_self(self):
        pass


class Policy(asyncio.events._BaseDefaultEventLoopPolicy):
    _loop_factory = Loop


asyncio.events._set_running_loop(None)
asyncio.events._set_event_loop_policy(Policy())
asyncio.run = asyncio.runners.run
asyncio.sleep = asyncio.tasks.sleep
