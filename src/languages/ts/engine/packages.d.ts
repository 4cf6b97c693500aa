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

declare module "util/util.js" {
  export { callbackify, deprecate, inherits, promisify, types } from "node:util";
}

declare module "assert/build/assert.js" {
  export { default } from "node:assert";
}

declare module "readable-stream" {
  export { default } from "node:stream";
}

declare module "string_decoder/" {
  export { StringDecoder } from "node:string_decoder";
}

declare module "create-hash" {
  export { createHash as default } from "node:crypto";
}

declare module "create-hmac" {
  export { createHmac as default } from "node:crypto";
}

declare module "pbkdf2" {
  export { pbkdf2, pbkdf2Sync } from "node:crypto";
}

declare module "browserify-aes" {
  export { createCipheriv, createDecipheriv } from "node:crypto";
}

declare module "browserify-zlib" {
  export { default } from "node:zlib";
}

declare module "randombytes" {
  export { randomBytes as default } from "node:crypto";
}
