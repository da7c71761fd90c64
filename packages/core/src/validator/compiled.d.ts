/** Compiled from the official schemas by build/validators.mjs. */
declare module "virtual:openapi-validators/*" {
  const validators: import("./schema-error.ts").Validators
  export default validators
}

/** The same without `errors`, in a quarter of the code. */
declare module "virtual:openapi-verdicts/*" {
  const validators: import("./schema-error.ts").Validators
  export default validators
}
