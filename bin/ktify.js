#!/usr/bin/env node
import '../dist/ktify.js';
