#!/usr/bin/env node
// The installed command. It is built as CommonJS, which spares Node its loader of ES modules.
import { join } from 'node:path';

declare const VERSION: { readonly svsim: string; readonly node: string };

const args = process.argv.slice(2);
if (parseInt(process.versions.node) < parseInt(VERSION.node)) {
  console.error(
    `svsim: It needs Node ${VERSION.node} or later, and this is ${process.versions.node}. On a shared server, "module avail node" may list a newer one.`,
  );
  process.exitCode = 1;
} else if (args.length === 1 && ['--version', '-V'].includes(args[0])) console.log(VERSION.svsim);
else void import('./launch.js').then(({ launch }) => launch(join(__dirname, 'lib'), args));
