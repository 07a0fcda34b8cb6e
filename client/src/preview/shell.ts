import type { Uri, Webview } from 'vscode';
import { markup } from '../../../server/src/preview/markup';

/** The page before any view is in it. It may load its one script, and nothing from anywhere else. */
export function pageShell(webview: Webview, script: Uri): string {
  const nonce = crypto.randomUUID();
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Waybill preview</title>
<style id="style" nonce="${nonce}"></style>
</head>
<body>
<div id="notice" role="status"></div>
<main id="view"></main>
<script nonce="${nonce}" src="${webview.asWebviewUri(script).toString()}"></script>
</body>
</html>`.source;
}
