export * from "@routewright/typescript-common-runtime/jwt"
