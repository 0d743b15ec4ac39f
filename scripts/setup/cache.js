import { homedir } from 'node:os';
import { join } from 'node:path';

/** Built tools live here, by version, so that every clone shares them. */
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'maxduo');
