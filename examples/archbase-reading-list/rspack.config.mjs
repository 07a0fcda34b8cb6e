import { readFileSync } from 'node:fs';
import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack';

// The shell goes by what is built, so the build takes these from the manifest.
const { name, exposes, remoteEntry } = JSON.parse(readFileSync(new URL('manifest.json', import.meta.url), 'utf8'));
const port = Number(/:(\d+)\//.exec(remoteEntry)?.[1] ?? 3100);

// The shell has these, and the SDK is not on npm.
const fromShell = { singleton: true, import: false, requiredVersion: false };
const shared = { react: fromShell, 'react-dom': fromShell, '@archbase/workspace-sdk': fromShell };
const jsc = { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } };

export default {
  entry: {},
  output: { publicPath: 'auto', uniqueName: name },
  resolve: { extensions: ['.tsx', '.ts', '.jsx', '.js'] },
  module: {
    rules: [
      { test: /\.[jt]sx?$/, exclude: /node_modules/, loader: 'builtin:swc-loader', options: { jsc } },
      { test: /\.css$/, type: 'css' },
    ],
  },
  plugins: [new ModuleFederationPlugin({ name, exposes, shared, dts: false })],
  // The shell loads the app from another origin.
  devServer: { host: 'localhost', port, headers: { 'Access-Control-Allow-Origin': '*' } },
};
