import { LitElement, html } from "lit";
import { join } from "lit/directives/join.js";

class Greeting extends LitElement {
  static properties = { name: {} };

  render() {
    return html`Hello ${this.name}: ${join([1, 2, 3], " ")}`;
  }
}
customElements.define("x-greeting", Greeting);

const greeting = document.body.appendChild(new Greeting());
greeting.name = "lit";
await greeting.updateComplete;
export default greeting.shadowRoot.textContent;
