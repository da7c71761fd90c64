export * from "@routewright/typescript-common-runtime/xml"
