// JSZip does its work in slices, with setImmediate between them.
import JSZip from "jszip";

const archive = await new JSZip().file("notes/é.txt", "tick ".repeat(50)).generateAsync({ type: "uint8array", compression: "DEFLATE" });
const reopened = await JSZip.loadAsync(archive);
export default await reopened.file("notes/é.txt").async("string");
