export interface Item {
  cents: number;
}
