import { native as bash } from "../bash/native.ts";
import type { Native } from "../native.ts";

export const native: Native = { toolchains: bash.toolchains };
