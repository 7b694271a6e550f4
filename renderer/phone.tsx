import { createRoot } from 'react-dom/client';
import './styles/base.css';

createRoot(document.getElementById('root') ?? document.body).render(
  <a href="/font.otf">Today’s font</a>,
);
