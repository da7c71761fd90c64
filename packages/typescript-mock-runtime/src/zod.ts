export * from "@routewright/typescript-common-runtime/zod"
