import greet from "../packages/greeter/index.js.import.js";
import { name } from "./name.ts.js";

export default greet(name);
