export * from "@routewright/typescript-common-runtime/joi"
