// The one executable. Each branch is a chunk of its own, so neither pays for loading the other.
import { runCommandLine } from './cli/start.lazy';
import { startServer } from './lsp/start.lazy';
import { enableCompileCache } from './node/compile-cache';

enableCompileCache();
const args = process.argv.slice(2);
if (args[0] === 'lsp' && args.includes('--stdio') && !args.includes('--help')) startServer();
else runCommandLine(args);
