// Only for generated code, which imports this empty module so that an older runtime fails with its name.
export {}
