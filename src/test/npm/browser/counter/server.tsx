import { renderToString } from 'react-dom/server';
import { Counter } from './Counter';

export const render = (start: number): string => renderToString(<Counter start={start} />);
