import { h, render } from "preact";
import { useState } from "preact/hooks";

function Counter() {
  const [count, setCount] = useState(0);
  return h("button", { onClick: () => setCount(count + 1) }, `Clicked ${count}`);
}

const root = document.body.appendChild(document.createElement("div"));
render(h(Counter), root);
root.firstChild.click();
await new Promise((resolve) => setTimeout(resolve, 10));
export default root.textContent;
