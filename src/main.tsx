import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/theme.css';
import { openSample } from './state/loading.ts';
import { App } from './ui/shell/App.tsx';

void openSample('scattered');

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
