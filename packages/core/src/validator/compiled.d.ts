/** Compiled from the official schemas by build/validators.mjs. */
declare module "virtual:openapi-validators/*" {
  const validators: import("./schema-error.ts").Validators
  export default validators
}
