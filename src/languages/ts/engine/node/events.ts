import { EventEmitter, once } from "events/";

export { EventEmitter };

/** What `node:events` holds besides the class. */
export const eventsModule = { EventEmitter, once };
