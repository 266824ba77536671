import type { ResourceSource } from "../resources/resource";

/** Your own Connect resources. Releases never change this file. */
export const customResources: ResourceSource[] = [];
