packages:
  - packages/*
  - integration-tests
  - examples/*
  - benchmarks

verifyDepsBeforeRun: install

# No dependency's install script runs. This is also what builds the package for pnpm's users, from a git URL.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild

catalog:
  "@hono/node-server": ^2.1.13
  "@koa/router": ^15.7.0
  "@types/express": ^5.0.6
  "@types/koa": ^3.0.3
  "@types/node": ^20.19.0
  ajv: ^8.20.0
  esbuild: ^0.28.2
  express: ^5.3.0
  fast-check: ^4.3.0
  fastify: ^5.12.10
  hono: ^4.13.27
  joi: ^18.3.2
  jose: ^6.1.0
  js-yaml: ^5.6.0
  koa: ^3.3.0
  typescript: ^7.1.0
  vitest: ^4.1.0
  zod: ^4.6.7
