import { createRoot } from 'react-dom/client';
import { watchAddress } from '../state/address.ts';
import { App } from './App.tsx';
import { Boundary } from './common/Boundary.tsx';
import './styles/base.css';
import './styles/layout.css';
import './styles/parts.css';

watchAddress();

createRoot(document.getElementById('app') as HTMLElement).render(
  <Boundary what="page">
    <App />
  </Boundary>,
);
