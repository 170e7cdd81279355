// The parser is a Transform stream that works on Buffers.
import { parse } from "csv-parse";

const rows = [];
for await (const row of parse('city,note\nKöln,"wet, grey"\n', { columns: true })) rows.push(row);
export default JSON.stringify(rows);
