// Only for Routewright's own packages.

export { jwtBearer } from "./jwt/bearer.ts"
export type { JwtBearerOptions, JwtClaims } from "./jwt/types.ts"
