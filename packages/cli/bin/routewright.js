#!/usr/bin/env node
// Package managers link a command at install time, when a fresh checkout has no dist yet.
import "../dist/bin.js"
