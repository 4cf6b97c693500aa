import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { packageFile } from "./packages.ts";
import type { EngineSource, Glue } from "./recipe.ts";

const enginesFolder = dirname(import.meta.dirname);

async function bundle(options: BuildOptions): Promise<{ script: Buffer; inputs: string[] }> {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: enginesFolder,
    bundle: true,
    platform: "browser",
    target: "es2023",
    tsconfigRaw: {},
    minify: true,
    legalComments: "none",
    define: { global: "globalThis", "import.meta.url": '"engine:/"' },
    ...options,
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const inputs = Object.keys(metafile.inputs)
    .filter((path) => !/^(?:<|\(disabled\))/.test(path))
    .map((path) => resolve(enginesFolder, path.replace(/\?raw$/, "")));
  return { script: Buffer.concat(outputFiles.map((file) => file.contents)), inputs };
}

/** Bundles an adapter as a classic script, the only kind that a sandboxed frame can start. */
export function bundleWorker({ folder, glue }: EngineSource) {
  return bundle({
    stdin: {
      contents: `import { serve } from "./worker/serve.ts";
        import { adapter } from ${JSON.stringify(join(folder, "adapter.ts"))};
        serve(adapter);`,
      resolveDir: enginesFolder,
    },
    format: "iife",
    // Glue code names Node's modules on paths that a worker never takes.
    external: ["node:*", "child_process", "crypto", "fs", "module", "path", "url", "ws"],
    plugins: [rawPlugin, ...(glue ? [gluePlugin(glue)] : [])],
  });
}

/** Bundles a module as CommonJS. Classes keep their names, since a program can print them. */
export function bundleExtra(entry: string, provided: string[]) {
  const filter = new RegExp(`^(node:)?(${provided.join("|")})/?$`);
  const providedPlugin: Plugin = {
    name: "provided",
    setup(build) {
      build.onResolve({ filter }, ({ path }) => ({ path: filter.exec(path)?.[2], external: true }));
    },
  };
  return bundle({
    entryPoints: [entry],
    format: "cjs",
    keepNames: true,
    plugins: [providedPlugin],
  });
}

/** A file that is imported with `?raw` is its text. */
const rawPlugin: Plugin = {
  name: "raw",
  setup(build) {
    build.onLoad({ filter: /./ }, async ({ path, suffix }) =>
      suffix === "?raw" ? { contents: await readFile(path), loader: "text" } : undefined,
    );
  },
};

function gluePlugin({ packageName, path, edits }: Glue): Plugin {
  const file = packageFile(packageName, path);
  return {
    name: "glue",
    setup(build) {
      build.onResolve({ filter: /^glue:/ }, () => ({ path: file }));
      build.onLoad({ filter: /\.m?js$/ }, async (loaded) => {
        if (loaded.path !== file) return undefined;
        let contents = await readFile(file, "utf8");
        for (const [pattern, replacement] of edits) {
          if (!pattern.test(contents)) {
            throw new Error(`${join(packageName, path)} has changed: nothing matches ${pattern}.`);
          }
          contents = contents.replace(pattern, replacement);
        }
        return { contents };
      });
    },
  };
}
