import { once } from "node:events";
import { resolve } from "node:path";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { type Listening, serveFolder } from "./static-server.ts";

/** Serves a folder from a thread of its own, which keeps answering while this one renders. Gives the URL. */
export async function serveInThread(
  folder: string,
  base: string,
  { port, host }: Listening,
): Promise<string> {
  const thread = new Worker(import.meta.filename, {
    workerData: { serve: [resolve(folder), base, { port, host }] },
  });
  const [url] = await once(thread, "message");
  return url;
}

if (!isMainThread && workerData?.serve) {
  const { url } = await serveFolder(...(workerData.serve as Parameters<typeof serveFolder>));
  parentPort?.postMessage(url);
}
