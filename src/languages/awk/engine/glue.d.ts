declare module "glue:awkjs" {
  export default function createModule(options: object): Promise<{
    FS: import("../../../engines/system/emscripten.ts").EmscriptenFS & {
      streams: { tty?: object }[];
    };
    ENV: Record<string, string>;
    callMain(args: string[]): void;
  }>;
}
