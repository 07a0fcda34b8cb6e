import { readFileSync } from 'node:fs';
import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack';

// The shell goes by what is built, so the build takes these from the manifest.
const { name, exposes } = JSON.parse(readFileSync(new URL('manifest.json', import.meta.url), 'utf8'));
const shared = {
  react: { singleton: true },
  'react-dom': { singleton: true },
  '@archbase/workspace-sdk': { singleton: true, import: false, requiredVersion: false },
};
const jsc = { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } };

export default {
  entry: {},
  output: { publicPath: 'auto', uniqueName: name },
  resolve: { extensions: ['.tsx', '.ts', '.jsx', '.js'] },
  module: { rules: [{ test: /\.[jt]sx?$/, exclude: /node_modules/, loader: 'builtin:swc-loader', options: { jsc } }] },
  plugins: [new ModuleFederationPlugin({ name, exposes, shared, dts: false })],
  // The shell loads the app from another origin.
  devServer: { host: 'localhost', port: 3010, headers: { 'Access-Control-Allow-Origin': '*' } },
};
