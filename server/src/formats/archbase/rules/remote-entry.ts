import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { FREE_PORT, isFederated, SHELL_PORTS } from '../shell';

const LOOPBACK = /^(?:127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\]|.+\.localhost)$/;

const isShellsPort = (port: number): boolean => SHELL_PORTS.some(({ first, last }) => port >= first && port <= last);

const PORT_RANGES = SHELL_PORTS.map(({ first, last }) => (first === last ? first : `${first} to ${last}`)).join(', ');

export const remoteEntry: Rule = {
  id: 'remote-entry',
  severity: 'warning',
  summary: `For an app that is loaded by federation, \`remoteEntry\` is on a loopback address that is not spelt \`localhost\`, or on a port that the shell uses: ${PORT_RANGES}.`,
  why: "The shell's content security policy lets in only its own origin and `localhost`. An app on the port of a bundled one is taken for that one, which can blank the whole desktop.",
  fix: `Changes the host to \`localhost\`, and such a port to ${FREE_PORT}.`,
  *check({ manifest: { root } }) {
    const site = root.at('remoteEntry');
    const { text = '' } = site;
    if (!isFederated(root) || !/^https?:/i.test(text) || !URL.canParse(text)) return;
    const { hostname, port } = new URL(text);
    const isBlocked = LOOPBACK.test(hostname);
    const isTaken = isShellsPort(Number(port)) && root.at('id').written?.startsWith('dev.archbase.') !== true;
    if (!isBlocked && !(hostname === 'localhost' && isTaken)) return;
    const authority = `localhost${port && `:${isTaken ? FREE_PORT : port}`}`;
    yield {
      site,
      message: isBlocked
        ? `The shell's content security policy blocks ${quote(hostname)}, so the app does not load. Write "localhost".`
        : `The shell uses port ${port} for something else, so the app does not load from there. Serve it on another, such as ${FREE_PORT}.`,
      fixes: () => [changeTo(site, text.replace(/(?<=\/\/(?:[^/@]*@)?)[^/@?#]+(?=[/?#]|$)/, authority))],
    };
  },
};
