import { createRoot } from 'react-dom/client';
import './styles/base.css';
import './operator/layout.css';
import './operator/controls.css';
import './operator/sections.css';
import { Desk } from './operator/desk.tsx';
import { followDesk } from './operator/store.ts';

const root = document.getElementById('root');
if (root) {
  followDesk();
  createRoot(root).render(<Desk />);
}
