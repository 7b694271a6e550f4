import { createRoot } from 'react-dom/client';
import { Phone } from './phone/phone.tsx';
import './styles/base.css';
import './styles/ink.css';
import './styles/phone.css';

createRoot(document.getElementById('root') ?? document.body).render(<Phone />);
