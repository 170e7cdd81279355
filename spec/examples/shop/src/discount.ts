import { cart } from './cart';

export const discount = () => (cart.length > 2 ? 500 : 0);
