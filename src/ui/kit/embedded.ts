/** Whether the page is an exported file, which holds its own notebook. */
export const exported: boolean = import.meta.env.LIVE === true;

/** Whether the page has no storage: it is exported, or a live notebook inside someone else's page. */
export const embedded: boolean = exported || new URLSearchParams(location.search).has('embed');
