// A trailing slash picks the npm package over Node's own module of the same name.
declare module "events/" {
  export { EventEmitter, once } from "node:events";
}

declare module "buffer/" {
  export { Buffer } from "node:buffer";
}

declare module "@pkgjs/parseargs" {
  export { parseArgs } from "node:util";
}
