#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { description, version } from '../../package.json';
import { UserError } from '../core/user-error';
import { USUAL_SECONDS } from '../notebook/assignment/class';
import { runCommand } from './run-command';
import { serve } from './serve';

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number up to 65535.');
}

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a positive number of seconds.');
}

const program = new Command('rowspace')
  .description(`${description}\nWith no command, serves the app and prints its URL.`)
  .version(version)
  .option('-p, --port <number>', 'the port to serve on; 0 takes any free one (default: 7697)', port)
  .option('--host <address>', 'the address to serve on', '127.0.0.1')
  .showHelpAfterError('Type rowspace --help for the commands and options.')
  .action(async (options: { host: string; port?: number }) => {
    console.log(`Rowspace is running at ${await serve(options)}`);
  });

program
  .command('run')
  .description('run a notebook; exits with 1 if a cell or a check failed')
  .argument(
    '<file>',
    'a .m, .mlx or .ipynb file; its code reads and writes only inside its folder, and its prompts read standard input',
  )
  .option('--json', "print each cell's output, warnings, error and variables as JSON")
  .option('--root <folder>', 'let its code read and write anywhere inside this wider folder')
  .option('--timeout <seconds>', 'stop the run after this long', seconds)
  .action(async (file: string, options: { json?: boolean; timeout?: number; root?: string }) => {
    process.exitCode = await runCommand(file, options);
  });

program
  .command('export')
  .description('write a notebook as one live web page, with its results and the files that it reads')
  .argument('<file>', 'a .m, .mlx or .ipynb file')
  .requiredOption('--out <file>', 'the .html file to write')
  .option('--hide-code', 'let the page open with its code hidden')
  .option('--root <folder>', 'let its code read anywhere inside this wider folder')
  .action(async (file: string, options: { out: string; hideCode?: boolean; root?: string }) => {
    await (await import('./export-command')).exportCommand(file, options);
  });

program
  .command('handout')
  .description("write the students' copy of an assignment, without its solutions")
  .argument('<file>', "the teacher's .m or .ipynb notebook")
  .requiredOption('--out <file>', 'the .ipynb, .html or .m file to write')
  .action(async (file: string, options: { out: string }) => {
    await (await import('./handout-command')).handoutCommand(file, options);
  });

program
  .command('mark')
  .description('mark submissions against an assignment, with a row for each')
  .argument('<file>', "the teacher's .m or .ipynb notebook")
  .argument('<folder>', 'a folder or a .zip of submissions')
  .requiredOption('--out <file>', 'the CSV file to write')
  .option('--timeout <seconds>', 'the time that each submission may take', seconds, USUAL_SECONDS)
  .action(async (file: string, folder: string, options: { out: string; timeout: number }) => {
    await (await import('./mark-command')).markCommand(file, folder, options);
  });

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', () => process.exit(1));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(`rowspace: ${error.message}`);
  process.exitCode = 1;
}
