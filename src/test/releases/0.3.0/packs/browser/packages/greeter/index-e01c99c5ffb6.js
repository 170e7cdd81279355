import * as $pack from "../../resolvent/runtime.js"; export { $packLoad as load }; function $packLoad() { return $pack.run($packBody, () => ({})); } function $packBody(exports, require, module, __filename, __dirname) {module.exports = (name) => `Hello, ${name}`;

}
