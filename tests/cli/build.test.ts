import { existsSync, globSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixtureSite, pathWith } from "../support/cli.ts";
import { demo, fence, page, SHOUT, shoutPage, testCase } from "../support/pages.ts";

const PAGE = shoutPage("awk");

function snapshot(site) {
  const files = globSync("dist/**", { cwd: site.folder }).filter((name) =>
    statSync(join(site.folder, name)).isFile(),
  );
  return Object.fromEntries(files.map((name) => [name, site.read(name)]));
}

test("one changed character fails the next build, and a failed or interrupted one keeps the last", async () => {
  const site = fixtureSite({ "s/p.md": PAGE });
  expect((await site.run(["build"])).exit).toBe(0);
  const good = snapshot(site);
  expect(good["dist/s/p/index.html"]).toMatch(/gawk [\d.]+: 1 of 1 cases/);

  for (const spoiled of [PAGE.replace("$0", "$2"), PAGE.replace("ABC", "ABc")]) {
    site.write("s/p.md", spoiled);
    expect(await site.run(["build"])).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('s/p.md:10: awk, case "Plain"'),
    });
  }
  site.write("s/p.md", PAGE.replace("Shout", "Changed"));
  const { child, until, ended } = site.start(["build"]);
  await until(/Rendering/);
  child.kill("SIGINT");
  expect((await ended).exit).toBe(130);
  expect(snapshot(site)).toEqual(good);
  expect(readdirSync(site.folder).sort()).toEqual(["cache", "content", "dist", "tmp"]);
  expect(readdirSync(site.temp)).toEqual([]);

  writeFileSync(join(site.folder, "dist/CNAME"), "mine");
  expect((await site.run(["build"])).exit).toBe(0);
  expect(site.read("dist/s/p/index.html")).toContain("Changed");
  expect(site.read("dist/CNAME")).toBe("mine");
});

test("--out leaves alone a folder that no build made", async () => {
  const site = fixtureSite({ "s/p.md": PAGE });
  mkdirSync(join(site.folder, "mine"));
  writeFileSync(join(site.folder, "mine/index.html"), "keep");
  for (const out of ["mine", ".", "content", "mine/index.html"])
    expect((await site.run(["build", "--out", out])).exit).toBe(2);
  expect(site.read("mine/index.html")).toBe("keep");
});

test("publishes a team's pages under their title, with markup kept as text", async () => {
  const markup = '</title></textarea></script><img src=x onerror=alert(1)>"';
  const text = page(
    `${markup}\n\n## ${markup}\n\n`,
    testCase({
      name: markup,
      args: [markup],
      stdin: `${markup}\n`,
      stdout: `${markup.toUpperCase()}\n`,
    }),
    fence(`awk title='${markup}'`, `BEGIN { ARGC = 1 } ${SHOUT.awk}`),
    fence("lua", SHOUT.lua),
    fence(`awk pitfall case='${markup}' title='${markup}'`, "BEGIN { ARGC = 1 } 1"),
    fence("output", markup),
  ).replace(/Shout|Make it loud./g, JSON.stringify(markup));
  const site = fixtureSite({ "mes idées/été 1.md": text, "site.yaml": "title: Our <notes>\n" });
  expect(
    await site.run(["build", "--base", "docs", "--site", "https://example.org"]),
  ).toMatchObject({ exit: 0 });

  const files = snapshot(site);
  for (const [name, html] of Object.entries(files).filter(([file]) => file.endsWith(".html"))) {
    // Inside a quoted attribute, markup is text.
    expect(html.replace(/="[^"]*"/g, ""), name).not.toMatch(/<img/i);
  }
  const url = "/docs/mes%20id%C3%A9es/%C3%A9t%C3%A9%201/";
  expect(files["dist/index.html"]).toContain("<title>Our &lt;notes&gt;</title>");
  expect(files["dist/mes idées/été 1/index.html"]).toContain(
    `rel="canonical" href="https://example.org${url}"`,
  );
  expect(files["dist/mes idées/été 1.md"]).toBe(text);
  expect(files["dist/sitemap-0.xml"]).toContain(`<loc>https://example.org${url}</loc>`);
  expect(JSON.parse(files["dist/api/v1/index.json"]).pages).toEqual([
    {
      slug: "été 1",
      section: "mes idées",
      title: markup,
      summary: markup,
      url,
      languages: ["lua", "awk"],
    },
  ]);
  expect(JSON.parse(files["dist/api/v1/pages/été 1.json"]).programs[1]).toMatchObject({
    id: "lua-solution-1",
    language: "lua",
    role: "solution",
    code: `${SHOUT.lua}\n`,
    focus: [1],
    live: true,
    verified: { by: "native", toolchain: "Lua", version: expect.stringMatching(/^5\./) },
  });
  expect(existsSync(join(site.folder, "dist/languages/perl"))).toBe(false);

  const address = await site.start(["serve", "--port", "0"]).until(/http:\/\/127\.0\.0\.1:\d+/);
  expect((await fetch(address + url)).status).toBe(200);
  expect((await fetch(address)).url).toBe(`${address}/docs/`);
  for (const path of ["/docs/nope/", "/docs/..%2fcontent/site.yaml", "/docs/%"])
    expect((await fetch(address + path)).status).toBe(404);
});

test("with only Node and a shell, runs programs on the engines and says so", async () => {
  const offline = demo('perl live=no reason="needs fork"', 'print "1\\n"', "1");
  const site = fixtureSite({ "s/p.md": shoutPage(...Object.keys(SHOUT)) + offline });
  const env = { PATH: pathWith("sh") };
  const built = await site.run(["build"], env);
  expect(built).toMatchObject({
    exit: 0,
    stderr: expect.stringMatching(/1 program not run in this build.*install perl/),
  });
  const { programs } = JSON.parse(site.read("dist/api/v1/pages/p.json"));
  expect(programs.map(({ verified }) => verified?.by ?? null)).toEqual([
    "native",
    ...Array(7).fill("engine"),
    null,
  ]);
  const html = site.read("dist/s/p/index.html");
  for (const text of [
    "(embedded engine): 1 of 1",
    "(embedded simulator)",
    "not run in this build",
    "install perl",
    "needs fork",
  ]) {
    expect(html).toContain(text);
  }

  const strict = await site.verify(["--strict"], env);
  expect(strict).toMatchObject({ exit: 1, unverified: 8 });
  expect(strict.failures[0].message).toMatch(/Perl is not installed.*install perl/);
  expect((await site.run(["doctor"], env)).stdout).toMatch(
    /^Ruby +embedded engine.*install ruby$/m,
  );

  site.write("s/p.md", shoutPage("lua").replace("upper", "lower"));
  expect((await site.verify([], env)).failures[0].message).toMatch(/^On the engine Lua/);
});

test("takes a toolchain that is too old for a missing one", async () => {
  const PATH = pathWith();
  writeFileSync(join(PATH, "lua"), "#!/bin/sh\necho Lua 5.1.5\n", { mode: 0o755 });
  const site = fixtureSite({ "s/p.md": shoutPage("lua") });
  expect(await site.verify([], { PATH })).toMatchObject({ exit: 0, ran: 1 });
  expect((await site.verify(["--strict"], { PATH })).failures[0].message).toContain(
    "5.1.5 is older than 5.4",
  );
});

test("--engines skips only what is marked live=no", async () => {
  const forks = (words) => demo(`perl ${words}`, 'print fork ? "parent\\n" : ""; wait', "parent");
  const result = await fixtureSite({
    "s/p.md": page(forks(""), forks('live=no reason="needs fork"')),
  }).verify(["--engines"]);
  expect(result).toMatchObject({ exit: 1, programs: 1, failures: [{ line: 6 }] });
});

/** Starts a build whose program waits, and finds the process that Astro waits in meanwhile. */
async function startSlowBuild() {
  const site = fixtureSite({ "s/p.md": page(fence("bash snippet", "sleep 2\necho a # => a")) });
  const tell = 'if (process.send) console.log("Astro is", process.pid)';
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(tell)}`;
  const build = site.start(["build"], { NODE_OPTIONS });
  return { site, build, astro: Number(await build.until(/(?<=Astro is )\d+\n/)) };
}

test("a build whose Astro is killed fails, says so, and publishes nothing", async () => {
  const { site, build, astro } = await startSlowBuild();
  process.kill(astro, "SIGKILL");
  expect(await build.ended).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining("Astro's build ended early, with SIGKILL."),
  });
  expect(existsSync(join(site.folder, "dist"))).toBe(false);
  expect(readdirSync(site.temp)).toEqual([]);
});

test("Astro does not outlive a build that is killed", async () => {
  const { build } = await startSlowBuild();
  build.child.kill("SIGKILL");
  // Astro holds the same pipes, so they close only when it has ended too.
  expect((await build.ended).exit).toBe(null);
});

test("a folder named index keeps its page beside an index.md", async () => {
  const site = fixtureSite({ "s/index.md": page("About."), "s/index/p.md": PAGE });
  expect((await site.run(["build"])).exit).toBe(0);
  expect(site.read("dist/s/index/index.html")).toContain('href="/s/index/p/"');
});

test("a site large enough for the tokenizer's thread ends its build, faulty or sound", async () => {
  const fillers = Array.from({ length: 100 }, (_, at) => [`s/filler-${at}.md`, page("Words.")]);
  const snippet = page(fence("ts snippet", "const a: number = 1;\nconsole.log(a); // => 1"));
  const site = fixtureSite(Object.fromEntries(fillers));
  site.write("s/p.md", snippet.replace("=> 1", "=> 2"));
  expect((await site.run(["build"])).exit).toBe(1);
  site.write("s/p.md", snippet);
  expect((await site.run(["build"])).exit).toBe(0);
  const html = site.read("dist/s/p/index.html");
  expect(html).toMatch(/in-dialect"[^>]*><code><span class="k">const<\/span> a = /);
});
