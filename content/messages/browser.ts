/** A browser starts with no catalogue, and `WithCatalogue` fetches the one that it needs. */
export const bundled: Record<string, object> = {};
