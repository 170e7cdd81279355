import { cart } from './cart';
import './style.css';

export const pay = async () => (await import('./checkout')).checkout(cart);
