/** Whether the page is a live notebook inside someone else's page, with no storage. */
export const embedded: boolean = new URLSearchParams(location.search).has('embed');
