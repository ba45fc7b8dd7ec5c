#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isRefusal, messageOf } from '../math/refusal.ts';
import { program } from './program.ts';
import { clearProgress, warn } from './terminal.ts';

const BAD_INPUT = 2;

/** Ends with one line and no stack trace. A reader that has had enough, such as head, is no fault. */
function fail(error: unknown): never {
  clearProgress();
  if (error instanceof CommanderError && error.exitCode === 0) process.exit(0);
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit(0);
  warn(`semigroup-explorer: ${messageOf(error).replace(/^error: /, '')}`);
  process.exit(isRefusal(error) || error instanceof CommanderError ? BAD_INPUT : 1);
}

process.on('uncaughtException', fail);
await program().parseAsync().then(clearProgress, fail);
