import { h } from "@/html";

export const render = (name: string) => <h1>Hello, {name}</h1>;
