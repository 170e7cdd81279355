import { greet } from "greeter/polite";
import { shout } from "#util/text";

console.log(shout(greet("world")));
