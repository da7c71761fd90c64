import type { oas30, oas31, oas32 } from "openapi3-ts"

export type OpenApi30Document = oas30.OpenAPIObject
export type OpenApi31Document = oas31.OpenAPIObject
export type OpenApi32Document = oas32.OpenAPIObject

/** For descriptions that are written or changed in TypeScript. */
export type OpenApiDocument = OpenApi30Document | OpenApi31Document | OpenApi32Document
