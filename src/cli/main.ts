#!/usr/bin/env node
import { Command } from 'commander';
import { readNatural } from '../query/read-number.ts';
import { serve } from './serve.ts';

const program = new Command('semigroup-explorer');
program
  .command('serve', { isDefault: true })
  .option('--port <N>', 'the port', (text) => readNatural(text, '--port'))
  .option('--no-open', 'do not open a browser')
  .action(serve);
await program.parseAsync();
