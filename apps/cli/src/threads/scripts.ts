// The build puts the threads' bundles beside this module's.
export const JOB_THREAD = new URL("job-thread.mjs", import.meta.url);
export const ISLAND_THREAD = new URL("island-thread.mjs", import.meta.url);
