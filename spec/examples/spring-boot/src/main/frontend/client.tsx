import { hydrateRoot } from 'react-dom/client';
import { Shop } from './Shop';
import './style.css';

const root = document.getElementById('shop')!;
hydrateRoot(root, <Shop {...JSON.parse(root.dataset.props!)} />);
