import { ruleCases } from '../../support/engine';
import { app, extension } from '../../support/packages';

const gui = (source, more = {}) => [app, {}, { 'main.js': source, ...more }, '/entry_points/gui'];

ruleCases('export-missing', {
  fires: [
    gui('const s = "export function render() {}";'),
    gui('export default function render() {}'),
    ...['5', '"a"', '{}', '[]', 'null', '`a`'].map((value) => gui(`export const render = ${value};`)),
    gui("export { draw as render } from './view.js';", { 'view.js': 'export const draw = 1;' }),
    gui('export { render as draw }; function render() {}'),
    gui("export * as view from './view.js';", { 'view.js': 'export function render() {}' }),
    gui("export * from './b.js';", { 'b.js': "export * from './main.js';" }),
    [extension, { '/extends/0/hooks/0/function': 'forecast' }],
    [app, { '/platform_overrides/desktop/entry_points/cli': 'main.js' }],
  ],
  passes: [
    gui('export const { view: [render = 1] } = load();'),
    gui('const a = f(); export { a as "render" };'),
    gui('export let render = null; render = () => {};'),
    gui("export { draw as render } from './view.js';", { 'view.js': 'export const draw = () => {};' }),
    gui("export * from './ui/a.js';", { 'ui/a.js': "export * from '../b.js';", 'b.js': 'export class render {}' }),
    gui("export * from '../outside.js';"),
    gui('\uFEFF#!/usr/bin/env node\nawait 1; export function render() {}'),
  ],
});
