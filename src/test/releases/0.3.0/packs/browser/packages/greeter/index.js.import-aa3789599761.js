import * as $pack from "../../resolvent/runtime.js";
import { load } from "./index.js";
var all = load(), main = $pack.defaultOf(all);
export { main as default };
