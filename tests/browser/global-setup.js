import { serve } from '../../scripts/site/serve.js';

/** Serves dist/ from a sub-folder, on a free port, for the length of the run. */
export default async function globalSetup() {
  const { url, close } = await serve({ base: '/courses/maxduo/' });
  process.env.MAXDUO_URL = url;
  return close;
}
