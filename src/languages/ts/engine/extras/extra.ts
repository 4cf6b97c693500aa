import type { Job } from "../../../../engines/worker/adapter.ts";

/** What an extra is given: the run, and what it may add to it. */
export interface Host {
  job: Job;
  /** Node's modules by name. Each is made when it is first imported. */
  modules: Record<string, () => object>;
  /** Lists the working folder at the end of the run. */
  listFiles?(): Record<string, Uint8Array>;
}
