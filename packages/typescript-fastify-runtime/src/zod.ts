// Only for generated code. Users commit that code, so these exports are never removed or renamed.

export * from "@routewright/typescript-common-runtime/zod"
