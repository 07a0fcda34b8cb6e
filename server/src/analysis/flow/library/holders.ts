// Libraries for state, routing and tables. They keep what an app gives them and hand it back, but never use it.

const PACKAGES: ReadonlySet<string> = new Set(
  `redux react-redux redux-thunk redux-saga redux-observable redux-persist reselect easy-peasy immer use-immer
   jotai recoil valtio zustand nanostores effector effector-react constate unstated-next use-context-selector
   mobx mobx-react mobx-react-lite mobx-state-tree mobx-keystone xstate swr react-query
   react-router react-router-dom wouter history
   react-table ag-grid-react ag-grid-community material-react-table react-data-grid react-window react-virtuoso
   @mui/x-data-grid @preact/signals-core @preact/signals-react @legendapp/state`.split(/\s+/),
);

const FAMILIES = /^(?:@(?:reduxjs|redux-saga|rematch|xstate|tanstack|nanostores|hookstate|reatom)\/|jotai-)/;

export const isHolder = (packageName: string): boolean => PACKAGES.has(packageName) || FAMILIES.test(packageName);
