export const name = "Ada";
