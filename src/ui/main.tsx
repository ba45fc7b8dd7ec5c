import { createRoot } from 'react-dom/client';
import { start } from '../state/start.ts';
import { App } from './App.tsx';
import { Boundary } from './common/Boundary.tsx';
import './styles/base.css';
import './styles/layout.css';
import './styles/parts.css';

start();

createRoot(document.getElementById('app') as HTMLElement).render(
  <Boundary what="page">
    <App />
  </Boundary>,
);
