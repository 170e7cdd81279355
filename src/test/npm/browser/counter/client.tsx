import { hydrateRoot } from 'react-dom/client';
import { Counter } from './Counter';

const root = document.getElementById('root')!;
hydrateRoot(root, <Counter start={Number(root.dataset.start)} />);
