// An inline source map takes "path", "url" and Buffer.
import postcss from "postcss";

const dropComments = { postcssPlugin: "drop-comments", Comment: (comment) => comment.remove() };
const options = { from: "/styles/in.css", to: "/styles/out.css", map: { inline: true } };
export default (await postcss([dropComments]).process("/* old */ p { margin: 0 }", options)).css;
