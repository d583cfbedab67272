#!/usr/bin/env node
import '../dist/openapi-bin.js';
