import { discount } from './discount';
import type { Item } from './item';

export const cart: Item[] = [];
export const total = () => cart.reduce((sum, item) => sum + item.cents, 0) - discount();
