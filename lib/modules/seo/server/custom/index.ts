import type { SchemaGenerator } from "../json-ld/generator";

/** Your own JSON-LD generators. One with a built-in type's name replaces it. */
export const customGenerators: SchemaGenerator[] = [];
