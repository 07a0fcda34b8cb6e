import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { failureJudge } from '../page/failures';
import { linkToRequest, pageRequests } from '../page/requests';

export const pageModule: Rule = {
  id: 'page-module',
  severity: 'info',
  summary:
    "The entry page loads a file of the package as a module, or with `crossorigin`, as Vite's and Trunk's output does.",
  why: "The host opens the page by `file://`, from where the Fetch standard forbids such a request. Chromium and upstream Servo refuse it. WEFT's own build of Servo was not tried. Load one classic script instead. [Packing](packing.md#a-page-that-vite-builds) has a Vite configuration that writes one.",
  *check(context) {
    const { manifest, files } = context;
    const modules = pageRequests(context).requests.filter(({ isCors }) => isCors);
    if (!files || modules.length === 0) return;
    const failureOf = failureJudge(files, manifest);
    const request = modules.find((each) => failureOf(each) === undefined);
    if (!request) return;
    yield {
      site: manifest.root.at('ui', 'entry'),
      message: `${quote(basename(request.from.path))} loads ${quote(request.address)} as a module or with "crossorigin", which Chromium and Servo refuse from file://. WEFT's own build of Servo was not tried. Load one classic script, without "crossorigin".`,
      related: [linkToRequest(request)],
    };
  },
};
