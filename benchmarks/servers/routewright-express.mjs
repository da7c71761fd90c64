import express from "express"
import { generatedRouter } from "./generated.mjs"

export default async (operation, file) => express().use(await generatedRouter(operation, file))
