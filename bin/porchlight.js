#!/usr/bin/env node
import '../dist/services/main.js';
