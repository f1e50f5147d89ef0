import './ui/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { hasSimd } from './problem/kernel/support.ts';
import { Navigation } from './state/saving/navigation.ts';
import { app, autosave } from './ui/app.ts';
import { keepOffline } from './state/saving/offline.ts';
import { App } from './ui/shell/App.tsx';

const root = createRoot(document.getElementById('root')!);

if (hasSimd()) {
  const navigation = new Navigation(app, autosave);
  const saveWork = () => (navigation.write(), autosave.flush());
  void navigation
    .arrive()
    .then(() => (import.meta.env.MODE === 'production' ? keepOffline(app.messages, saveWork) : undefined));
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
} else {
  root.render(
    <main className="placeholder">
      <h1>GRASP Explorer</h1>
      <p>
        This page needs WebAssembly with SIMD, which this browser lacks or has switched off. Use a current
        Chrome, Edge, Firefox or Safari.
      </p>
    </main>,
  );
}
