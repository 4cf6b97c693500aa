asyncio run of two sleeps: |
  import asyncio
  async def nap(name, seconds):
      await asyncio.sleep(seconds)
      return name
  async def main():
      print(await asyncio.gather(nap("slow", 0.02), nap("quick", 0.01)))
  asyncio.run(main())

json round trip: |
  import json
  text = json.dumps({"b": [1, None], "a": "é"}, indent=2, sort_keys=True)
  print(text, json.loads(text))

csv file: |
  import csv
  with open("a.csv", "w", newline="") as f:
      csv.writer(f).writerows([["name", "note"], ["Ada", 'says "hi", twice']])
  with open("a.csv", newline="") as f:
      print(list(csv.DictReader(f)))

asyncio timeout: |
  import asyncio
  async def main():
      try:
          await asyncio.wait_for(asyncio.sleep(5), 0.01)
      except asyncio.TimeoutError:
          print("timed out")
  asyncio.run(main())

decimals and fractions: |
  from decimal import Decimal, ROUND_HALF_UP
  from fractions import Fraction
  print(Decimal("2.675").quantize(Decimal("0.01"), ROUND_HALF_UP), Decimal(1) / 7, Fraction(1, 3) + Fraction(1, 6))

sqlite query: |
  import sqlite3
  db = sqlite3.connect("shop.db")
  db.execute("create table sale (item text, qty int)")
  db.executemany("insert into sale values (?, ?)", [("a", 1), ("b", 2), ("a", 3)])
  print(db.execute("select item, sum(qty) from sale group by item order by item").fetchall())
  db.close()

asyncio queue: |
  import asyncio
  async def main():
      queue = asyncio.Queue()
      task = asyncio.create_task(queue.get())
      await queue.put("job")
      print(await task)
  asyncio.run(main())

hashes and base64: |
  import base64, hashlib, hmac
  print(hashlib.sha256(b"hello").hexdigest(), hashlib.md5(b"hello").hexdigest())
  print(base64.b64encode(hmac.digest(b"key", b"text", "sha1")))
  print(hashlib.pbkdf2_hmac("sha256", b"example", b"salt", 100).hex())

time zones: |
  from datetime import datetime, timezone
  from zoneinfo import ZoneInfo
  print(datetime(2024, 7, 1, 12, tzinfo=timezone.utc).astimezone(ZoneInfo("America/New_York")))

dates and calendar: |
  import calendar
  from datetime import datetime, timedelta
  day = datetime.strptime("28 Feb 2024", "%d %b %Y") + timedelta(days=2)
  print(f"{day:%A %F}", day.isocalendar().week)
  print(calendar.month(2024, 2))

format strings: |
  n, name = 1234567.891, "Ada"
  print(f"{n:,.2f} {name!r:>8} {255:#010b} {0.256:.1%} {name=}", "%-5s|%03d" % (name, 7))

string methods and unicode: |
  import unicodedata
  print("a,b,,c".split(","), "k=v=w".partition("="), "Straße".casefold(), "hi there".title())
  print(unicodedata.name("é"), ascii(unicodedata.normalize("NFD", "é")), "€".encode("cp1252"), "日本".encode("shift_jis"))

comprehensions and unpacking: |
  first, *rest = [n * n for n in range(6) if n % 2]
  print(first, rest[::-1], {k: v for k, v in zip("ab", rest)} | {"c": 0}, sorted(set("hello") - {"l"}))

pattern matching: |
  for value in [(1, 2), {"op": "add", "n": 3}, "x"]:
      match value:
          case (a, b): print(a + b)
          case {"op": op, **rest}: print(op, rest)
          case _: print("other")

dataclasses and enums: |
  from dataclasses import dataclass, field, asdict
  from enum import Enum
  Color = Enum("Color", "RED GREEN")
  @dataclass(order=True)
  class Pen:
      width: int
      tags: list[str] = field(default_factory=list)
  print(max(Pen(1), Pen(2)), asdict(Pen(3)), Color(2), list(Color))

generators: |
  def totals():
      total = 0
      while True:
          total += yield total
  g = totals()
  print(next(g), g.send(2), g.send(5))

chained exceptions: |
  try:
      try:
          int("x")
      except ValueError as e:
          raise RuntimeError("bad setting") from e
  except RuntimeError as e:
      print(repr(e), type(e.__cause__).__name__)
  finally:
      print("done")

context managers: |
  import contextlib, io
  with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(KeyError):
      print("caught")
      {}["missing"]
  print(repr(out.getvalue()))

cached recursion: |
  from functools import cache, reduce
  @cache
  def fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)
  print(fib(200), fib.cache_info(), reduce(max, [1, 3, 2]))

collections: |
  from collections import Counter, defaultdict, deque, namedtuple
  groups = defaultdict(list)
  groups["a"].append(1)
  print(Counter("banana").most_common(2), groups, deque(range(5), maxlen=3), namedtuple("P", "x y")(1, 2))

itertools: |
  from itertools import accumulate, combinations, groupby, pairwise
  print(list(accumulate([1, 2, 3])), list(combinations("abc", 2)), list(pairwise("abc")))
  print([(k, len(list(g))) for k, g in groupby("aaabcc")])

heaps bisection and graphs: |
  import bisect, graphlib, heapq
  print(heapq.nsmallest(2, [5, 1, 4]), bisect.bisect([1, 3, 5], 4))
  print(list(graphlib.TopologicalSorter({"app": ["lib"], "lib": ["core"]}).static_order()))

regular expressions: |
  import re
  print(re.search(r"(?P<y>\d{4})-(?P<m>\d\d)", "on 2024-05").groupdict())
  print(re.sub(r"\d+", lambda m: str(int(m[0]) * 2), "a1 b22"), re.findall(r"\w+", "café au lait"))

math and statistics: |
  import math, statistics
  print(math.factorial(25), math.isqrt(99), round(2.5), divmod(-7, 2), (1 + 2j) ** 2)
  print(statistics.median([1, 4, 2, 9]), round(statistics.stdev([1, 4, 2, 9]), 6))

pathlib: |
  from pathlib import Path
  p = Path("t/sub/a.txt")
  p.parent.mkdir(parents=True)
  p.write_text("hi")
  p.rename(p.with_suffix(".md"))
  print([(str(f), f.stat().st_size) for f in Path("t").rglob("*.md")])

copy a temporary tree: |
  import os, shutil, tempfile
  with tempfile.TemporaryDirectory() as tmp:
      open(os.path.join(tmp, "a"), "w").close()
      shutil.copytree(tmp, "copy")
  print(list(os.walk("copy")), os.path.exists(tmp))

compression: |
  import bz2, gzip, lzma, zlib
  for module in (gzip, bz2, lzma):
      print(module.decompress(module.compress(b"hello")))
  print(zlib.crc32(b"hello"))

zip and tar archives: |
  import tarfile, zipfile
  with zipfile.ZipFile("a.zip", "w", zipfile.ZIP_DEFLATED) as z: z.writestr("a.txt", "hi")
  with zipfile.ZipFile("a.zip") as z: print(z.namelist(), z.read("a.txt"))
  with tarfile.open("a.tgz", "w:gz") as t: t.add("a.zip")
  with tarfile.open("a.tgz") as t: print(t.getnames())

struct and pickle: |
  import pickle, struct
  print(struct.pack(">Hif", 1, -2, 1.5).hex(" "), pickle.loads(pickle.dumps({"a": (1, 2)})))

argparse: |
  import argparse
  parser = argparse.ArgumentParser(prog="tool")
  parser.add_argument("-n", type=int, default=1)
  parser.add_argument("files", nargs="+")
  print(vars(parser.parse_args(["-n", "3", "a", "b"])))

logging: |
  import logging, sys
  logging.basicConfig(stream=sys.stdout, level=logging.INFO, format="%(levelname)s %(name)s %(message)s")
  logging.getLogger("app").info("saved %d", 3)
  logging.debug("hidden")

ini and toml: |
  import configparser, tomllib
  ini = configparser.ConfigParser()
  ini.read_string("[db]\nport = 5432\n")
  print(ini.getint("db", "port"), tomllib.loads("[db]\nports = [1, 2]"))

xml and html: |
  import html, xml.etree.ElementTree as ET
  root = ET.fromstring('<a><b id="1">x</b></a>')
  print(root.find("b").attrib, ET.tostring(root), html.escape("<&>"), html.unescape("&eacute;"))

urls addresses and uuids: |
  import ipaddress, uuid
  from urllib.parse import urlencode, urlsplit
  print(urlsplit("https://example.com:81/a?b=1").port, urlencode({"q": "a b&"}))
  print(ipaddress.ip_network("192.0.2.0/28").num_addresses, uuid.uuid5(uuid.NAMESPACE_DNS, "example.com"))

wrap and pretty print: |
  import pprint, shlex, textwrap
  print(textwrap.fill("the quick brown fox jumps over the lazy dog", 16), shlex.split("a 'b c'"))
  pprint.pprint({"b": list(range(5)), "a": "text"}, width=26)

differences: |
  import difflib
  print(*difflib.unified_diff(["a", "b"], ["a", "c"], "old", "new", lineterm=""), sep="\n")
  print(difflib.get_close_matches("appel", ["apple", "pear"]))

unit test with a mock: |
  import io, unittest
  from unittest.mock import Mock
  class Test(unittest.TestCase):
      def test_call(self): self.assertEqual(Mock(return_value=2)(), 2)
  result = unittest.TextTestRunner(io.StringIO()).run(unittest.defaultTestLoader.loadTestsFromTestCase(Test))
  print(result.testsRun, result.wasSuccessful())

introspection: |
  import ast, inspect, typing
  def area(w: int, h: int = 2) -> int: return w * h
  print(inspect.signature(area), typing.get_type_hints(area), ast.literal_eval("[1, (2, 3)]"))

email message: |
  from email.message import EmailMessage
  message = EmailMessage()
  message["Subject"] = "Hello"
  message.set_content("Hi there")
  print(message)

recursion limit and exit hook: |
  import atexit
  atexit.register(print, "bye")
  def down(n): return down(n + 1)
  try:
      down(0)
  except RecursionError:
      print("too deep")
