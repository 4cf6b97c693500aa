declare module "glue:rust-bash" {
  export function initSync(options: { module: WebAssembly.Module }): {
    /** Allocates memory. */
    __wbindgen_export(bytes: number, alignment: number): number;
    __wbindgen_add_to_stack_pointer(bytes: number): number;
  };
  export interface Result {
    stdout: string;
    stderr: string;
    exitCode: number;
  }
  export interface CommandContext {
    cwd: string;
    stdin: string;
    env: Record<string, string>;
    fs: {
      existsSync(path: string): boolean;
      readFileSync(path: string): string;
      writeFileSync(path: string, text: string): void;
      readdirSync(path: string): string[];
      mkdirSync(path: string): void;
      statSync(path: string): { isDirectory: boolean };
    };
  }
  export class WasmBash {
    constructor(config: object);
    exec(script: string): Result;
    register_command(name: string, run: (args: string[], context: CommandContext) => Result): void;
    readdir(path: string): { name: string; isDirectory: boolean }[];
    read_file(path: string): string;
    free(): void;
  }
}
