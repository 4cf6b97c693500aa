import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describePackages, joinSections } from "../engines/pack/notice.ts";
import { packageFile, packageFolderOf } from "../engines/pack/packages.ts";

/** These reach the reader without passing through the bundler: the search, and the icons of alerts. */
const UNBUNDLED = ["pagefind", "remark-github-blockquote-alert"];

interface BuildContext {
  environment: { name: string };
}

/** A Vite plug-in that notes the packages in the browser's bundles, and a way to write their notice. */
export function watchLicences() {
  const folders = new Set(UNBUNDLED.map((name): string | undefined => packageFile(name)));
  return {
    plugin: {
      name: "likewise-licences",
      renderChunk(this: BuildContext, _code: string, { moduleIds }: { moduleIds: string[] }) {
        if (this.environment.name !== "client") return;
        for (const id of moduleIds) folders.add(packageFolderOf(id.replace(/^\0/, "")));
      },
    },
    async write(site: string): Promise<void> {
      const opening =
        "The scripts of this site hold code from these packages. Each engine has a notice of its own, in engines/.";
      writeFileSync(
        join(site, "licences.txt"),
        joinSections([opening, ...(await describePackages([...folders]))]),
      );
    },
  };
}
